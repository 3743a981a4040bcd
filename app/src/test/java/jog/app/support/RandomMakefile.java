package jog.app.support;

import java.util.List;
import java.util.Random;

/** Writes random Makefiles that are harmless to read: their only command is {@code echo}. */
public final class RandomMakefile {
  /** The words of which names are made. */
  public static final List<String> WORDS = List.of("a", "b", "ab", "x.c", "y.o", "d/e", "run-a");

  private static final int VARIABLES = 4;

  private final Random random;
  private final boolean usesShell;
  private final StringBuilder text = new StringBuilder();

  private RandomMakefile(Random random, boolean usesShell) {
    this.random = random;
    this.usesShell = usesShell;
  }

  /** The file includes {@code part.mk}, and looks for {@code *.c}. */
  public static String write(Random random, boolean usesShell) {
    RandomMakefile file = new RandomMakefile(random, usesShell);
    file.line("define RULE\n$1-$(words $(V0)): $2\n\techo $$@\nV3 += $1\nendef");
    file.line("PAIR = $2 $(addsuffix -p,$1)");
    file.statements(10, 2);
    return file.text.toString();
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private void statements(int count, int depth) {
    for (int i = 0; i < count; i++) {
      int variable = random.nextInt(VARIABLES);
      switch (random.nextInt(depth > 0 ? 12 : 10)) {
        case 0, 1, 2 -> {
          String operator = pick("=", ":=", "+=", "?=");
          line(
              pick("", "", "export ", "override ")
                  + "V"
                  + variable
                  + " "
                  + operator
                  + " "
                  + value(variable, 2));
        }
        case 3, 4 ->
            line(value(VARIABLES, 3) + pick(":", " :", ": ; echo a: b", ": # c", ":\n\techo"));
        case 5 -> line(".PHONY: " + value(VARIABLES, 1));
        case 6 -> line("$(foreach w," + value(VARIABLES, 2) + ",$(eval $(call RULE,$w)))");
        case 7 -> line(pick("run-%:", "%.o: %.c", "%-p: %", "d/%: %.c", "%: %.o") + "\n\techo");
        case 8 ->
            line(
                pick(
                    "include part.mk",
                    "-include $(wildcard *.mk) absent.d",
                    "undefine V" + variable));
        case 9 -> line(word() + ": V" + variable + " = a:b");
        default -> conditional(depth);
      }
    }
  }

  private void conditional(int depth) {
    line(condition());
    statements(2, depth - 1);
    if (random.nextBoolean()) {
      line("else " + condition());
      statements(1, depth - 1);
    }
    if (random.nextBoolean()) {
      line("else");
      statements(2, depth - 1);
    }
    line("endif");
  }

  private String condition() {
    return switch (random.nextInt(3)) {
      case 0 -> pick("ifdef V", "ifndef V") + random.nextInt(VARIABLES);
      case 1 ->
          pick("ifeq (", "ifneq (")
              + value(VARIABLES, 1)
              + pick(",", ", ")
              + pick("", word())
              + ")";
      default -> "ifeq \"$(strip " + value(VARIABLES, 1) + ")\" '" + word() + "'";
    };
  }

  /** A text that uses only the first few variables, so that none refers to itself. */
  private String value(int variables, int depth) {
    if (depth == 0) {
      return variables > 0 && random.nextBoolean()
          ? "$(V" + random.nextInt(variables) + ")"
          : word();
    }
    String one = value(variables, depth - 1);
    String other = value(variables, depth - 1);
    return switch (random.nextInt(12)) {
      case 0 -> one + pick(" ", "-", " \\\n  ") + other;
      case 1 ->
          "$("
              + pick("sort", "notdir", "basename", "firstword", "lastword", "words", "strip")
              + " "
              + one
              + ")";
      case 2 ->
          "$(" + pick("filter", "filter-out") + " " + pick("a%", "%.c", other) + "," + one + ")";
      case 3 -> "$(patsubst " + pick("%.c,%.o", "a%,n", "%,p-%", "b,n") + "," + one + ")";
      case 4 ->
          "$("
              + pick("addprefix ", "addsuffix ", "findstring ", "subst a,")
              + pick("a", "b")
              + ","
              + one
              + ")";
      case 5 -> "$(if " + one + "," + other + "," + word() + ")";
      case 6 -> "$(" + pick("or", "and", "join") + " " + one + "," + other + ")";
      case 7 -> "$(foreach i," + one + ",$i-f)";
      case 8 -> "$(call PAIR," + one + "," + other + ")";
      case 9 -> pick("$(word 2,", "$(wordlist 2,3,", "$(wildcard *.c ") + one + ")";
      case 10 -> usesShell ? "$(shell echo " + pick("", word(), "a b") + ")" : one;
      default ->
          variables > 0
              ? "${V" + random.nextInt(variables) + ":" + pick(".c=.o", "%=s-%") + "}"
              : one;
    };
  }
}
