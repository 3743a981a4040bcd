package jog.app.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes a random, valid justfile with imports and modules, whose recipes only print. */
public final class JustfileGenerator {
  /** A recipe's attributes and parameters, and words that just accepts for them. */
  private record Signature(String attributes, String parameters, String printed, String words) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("", "", "", ""),
          new Signature("", "", "", ""),
          new Signature("", " args", "{{args}}", "-x"),
          new Signature("", " a $b='c: d'", "{{a}} {{b}}", "v=1 'e f'"),
          new Signature("", " +a", "{{a}}", "-v x -- y"),
          new Signature("", " a=(v + ':') *b", "{{a}} {{b}}", "x --y=z"),
          new Signature("[arg('a', long='all', short='x')]\n", " a b", "{{a}} {{b}}", "p -x -q"),
          new Signature(
              "[arg('a', short, value='on'), arg('b', short, pattern='\\d+')]\n",
              " b a='off' +c",
              "{{a}} {{b}} {{c}}",
              "-ab 12 -- -p q"));

  private static final List<String> LINES_ABOVE =
      List.of(
          "",
          "# Comment N\n",
          "# Detached N\n\n",
          "# Replaced\n[doc]\n",
          "[doc(\"Say \\\"N\\\"\")]\n",
          "[doc('''\n  Long N\n''')]\n",
          "# Grouped N\n[group('one')]\n",
          "[group: 'two', unix]\n",
          "[private]\n");

  private static final List<String> ENVIRONMENT_SETTINGS =
      List.of(
          "",
          "set dotenv-load\n",
          "set dotenv-filename := '.env.local'\nset export\n",
          "set dotenv-load\nset dotenv-override\n",
          "unexport INHERITED\n");

  private static final List<String> MODULE_FILES =
      List.of("N.just", "N/mod.just", "N/justfile", "N/.JUSTFILE");

  private final Sandbox box;
  private final Random random;
  private final List<String> calls = new ArrayList<>();
  private final List<String> environmentCalls = new ArrayList<>();
  private int count;

  private JustfileGenerator(Sandbox box, long seed) {
    this.box = box;
    this.random = new Random(seed);
  }

  /**
   * Command lines that just accepts, less its own name.
   *
   * @param printingWords those that print one line
   * @param printingVariables those that print their environment, one for each module
   */
  public record Calls(List<String> printingWords, List<String> printingVariables) {}

  public static Calls write(Sandbox box, long seed) {
    JustfileGenerator generator = new JustfileGenerator(box, seed);
    generator.writeModule(generator.pick(List.of("justfile", "JustFile", ".justfile")), "", 2);
    return new Calls(generator.calls, generator.environmentCalls);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns the name of the module's first recipe, which takes nothing. */
  private String writeModule(String file, String prefix, int depth) {
    String folder = file.substring(0, file.lastIndexOf('/') + 1);
    String first = "first" + count++;
    StringBuilder text = new StringBuilder("set allow-duplicate-recipes\nv := 'v'\n");
    text.append(first).append(":\n  @echo ").append(first).append('\n');
    text.append("[windows]\nelsewhere:\nmod? absent\ndisabled: absent::x\n");
    for (int i = 0; i < 2; i++) {
      String imported = "part" + count++ + ".just";
      box.write(folder + imported, recipe(prefix) + duplicate());
      text.append("import '").append(imported).append("'\n").append(recipe(prefix));
      text.append(random.nextInt(3) == 0 ? duplicate() : "");
    }
    calls.add(prefix + "twice");
    text.append(pick(ENVIRONMENT_SETTINGS)).append("export EXPORTED := '" + first + "'\n");
    text.append("variables $PARAMETER:\n  @env\n");
    environmentCalls.add(prefix + "variables 'a $b'");
    for (int i = 0; i < depth; i++) {
      String name = "m" + count++;
      String inner =
          writeModule(
              folder + pick(MODULE_FILES).replace("N", name), prefix + name + "::", depth - 1 - i);
      text.append(pick(List.of("", "", "[private]\n"))).append("mod ").append(name).append('\n');
      text.append(alias(prefix, name + "::" + inner, ""));
      calls.add(prefix + name);
    }
    box.write(file, text.toString());
    return first;
  }

  private String duplicate() {
    return "# Copy N\ntwice:\n  @echo copy N\n".replace("N", Integer.toString(count++));
  }

  private String recipe(String prefix) {
    String name = pick(List.of("r", "r-", "R_", "_r")) + count++;
    Signature signature = pick(SIGNATURES);
    calls.add(prefix + name + " " + signature.words());
    return pick(LINES_ABOVE).replace("N", name)
        + signature.attributes()
        + (name + signature.parameters() + ":\n")
        + (pick(List.of("  ", "\t")) + "@echo '" + name + " " + signature.printed() + "'\n")
        + (random.nextInt(3) == 0 ? alias(prefix, name, signature.words()) : "");
  }

  private String alias(String prefix, String target, String words) {
    String name = "to" + count++;
    calls.add(prefix + name + " " + words);
    return pick(List.of("", "[private]\n")) + "alias " + name + " := " + target + "\n";
  }
}
