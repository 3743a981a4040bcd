package jog.core.source.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import jog.core.source.make.UnknownText.Truth;

/** Expands references as GNU make does. It runs no command and writes no file. */
final class MakeExpander {
  /** What an expansion may do to the Makefile that is being read. */
  interface Effects {
    /** Reads the text of an {@code $(eval …)}. */
    void evaluate(String text, ExpansionScope scope);

    /** Expands a part that make may or may not reach. */
    String uncertainly(Supplier<String> expansion);

    /** Notes that something was left unread, which may define anything. */
    void markUnread();

    /** Whether such text came before the scope's time, and may have set any variable. */
    boolean followsUnreadText(ExpansionScope scope);
  }

  private static final int ANY_NUMBER = Integer.MAX_VALUE;

  private final Effects effects;
  private final ExpansionBudget budget;
  private final MakeVariables variables;
  private final TextFunctions text;
  private final MakeFileSystem files;
  private final ShellPrediction shell;
  private final Set<String> expanding = new HashSet<>();

  MakeExpander(
      Effects effects,
      ExpansionBudget budget,
      MakeEnvironment environment,
      MakeFileSystem files,
      ShellPrediction shell) {
    this.effects = effects;
    this.budget = budget;
    this.variables = new MakeVariables(environment, budget, this::expand);
    this.text = new TextFunctions(budget);
    this.files = files;
    this.shell = shell;
  }

  MakeVariables variables() {
    return variables;
  }

  String expand(String source, ExpansionScope scope) {
    if (source.indexOf('$') < 0) {
      return source;
    } else if (!budget.spend(source.length()) || !budget.enter()) {
      return giveUp();
    }
    try {
      return expandReferences(source, scope);
    } finally {
      budget.leave();
    }
  }

  private String expandReferences(String source, ExpansionScope scope) {
    StringBuilder result = new StringBuilder();
    int start = 0;
    for (int dollar; (dollar = source.indexOf('$', start)) >= 0; ) {
      result.append(source, start, dollar);
      start = MakeSyntax.endOfReference(source, dollar);
      if (start < 0) {
        return result + UnknownText.VALUE;
      }
      String value = reference(source.substring(dollar + 1, start), scope);
      if (!budget.spend((long) ExpansionBudget.STEP + value.length())) {
        return giveUp();
      }
      boolean touchesLeft = !result.isEmpty() && isPartOfName(result.charAt(result.length() - 1));
      boolean touchesRight = start < source.length() && isPartOfName(source.charAt(start));
      result.append(UnknownText.withUnknownEdges(value, touchesLeft, touchesRight));
    }
    return result.append(source, start, source.length()).toString();
  }

  private static boolean isPartOfName(char c) {
    return !MakeSyntax.isSpace(c) && c != ':';
  }

  private String giveUp() {
    effects.markUnread();
    return UnknownText.VALUE;
  }

  /** Expands what follows a {@code $}: one character, or a text with its brackets. */
  private String reference(String reference, ExpansionScope scope) {
    if (reference.length() < 2) {
      return reference.isEmpty() || reference.equals("$") ? "$" : variable(reference, scope);
    }
    String body = reference.substring(1, reference.length() - 1);
    int nameEnd = MakeSyntax.endOfWord(body, 0);
    int arity = nameEnd < body.length() ? arity(body.substring(0, nameEnd)) : 0;
    if (arity > 0) {
      String arguments = body.substring(MakeSyntax.skipSpaces(body, nameEnd));
      return function(
          body.substring(0, nameEnd), split(arguments, reference.charAt(0), arity), scope);
    }
    String name = expand(body, scope);
    int colon = name.indexOf(':');
    if (colon < 0) {
      return variable(name, scope);
    }
    int equals = name.indexOf('=', colon);
    if (equals < 0 || UnknownText.isIn(name)) {
      // Without `=` it is one of BSD make's modifiers.
      return UnknownText.VALUE;
    }
    String from = name.substring(colon + 1, equals);
    String stem = StemPattern.parse(from).hasStem() ? "" : "%";
    return text.substitutePattern(
        stem + from, stem + name.substring(equals + 1), variable(name.substring(0, colon), scope));
  }

  String variable(String name, ExpansionScope scope) {
    MakeValue value = variables.lookUp(name, scope);
    if (!value.isDefined()) {
      boolean mayBeSet =
          effects.followsUnreadText(scope) || variables.mayBeSetUnderUnknownName(name);
      return mayBeSet && isOrdinaryName(name) ? UnknownText.VALUE : "";
    }
    String source = variables.textOf(name, value);
    if (!value.isRecursive()) {
      return source;
    }
    String key = scope.time() + " " + name;
    if (!expanding.add(key)) {
      return UnknownText.VALUE;
    }
    try {
      return expand(source, scope);
    } finally {
      expanding.remove(key);
    }
  }

  /** Whether a file would set the name, unlike {@code $1}, {@code $@} and {@code $()}. */
  private static boolean isOrdinaryName(String name) {
    return !name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_');
  }

  /** The most arguments that a function takes; 0 if there is no such function. */
  private static int arity(String name) {
    return switch (name) {
      case "wildcard",
          "abspath",
          "realpath",
          "shell",
          "eval",
          "value",
          "origin",
          "flavor",
          "info",
          "warning",
          "error",
          "file",
          "guile" ->
          1;
      case "if", "foreach", "let" -> 3;
      case "and", "or", "call", "intcmp" -> ANY_NUMBER;
      default -> TextFunctions.arity(name);
    };
  }

  /** Only brackets of the function's own kind protect a comma. */
  private static List<String> split(String arguments, char open, int limit) {
    char close = open == '(' ? ')' : '}';
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < arguments.length() && parts.size() < limit - 1; i++) {
      char c = arguments.charAt(i);
      if (c == open) {
        depth++;
      } else if (c == close) {
        depth--;
      } else if (c == ',' && depth == 0) {
        parts.add(arguments.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(arguments.substring(start));
    return parts;
  }

  private String function(String name, List<String> arguments, ExpansionScope scope) {
    return switch (name) {
      case "if" -> choose(arguments, scope);
      case "and", "or" -> shortCircuit(name.equals("and"), arguments, scope);
      case "foreach" -> arguments.size() < 3 ? UnknownText.VALUE : loop(arguments, scope);
      case "let" -> arguments.size() < 3 ? UnknownText.VALUE : let(arguments, scope);
      case "info", "warning", "error" -> {
        expandForEffects(arguments.get(0), scope);
        yield "";
      }
      case "intcmp", "guile" -> giveUp();
      default -> {
        List<String> values = new ArrayList<>();
        for (String argument : arguments) {
          values.add(expand(argument, scope));
        }
        yield apply(name, values, scope);
      }
    };
  }

  /** Expands a text whose value is not needed, if it may define something. */
  void expandForEffects(String source, ExpansionScope scope) {
    if (variables.mayEvaluate(source)) {
      expand(source, scope);
    }
  }

  /** Applies a function to expanded arguments. */
  private String apply(String name, List<String> values, ExpansionScope scope) {
    String first = values.get(0);
    return switch (name) {
      case "call" -> call(values, scope);
      case "eval" -> {
        effects.evaluate(first, scope);
        yield "";
      }
      case "wildcard" -> wildcard(first);
      case "abspath" -> text.map(first, files::absolutePath);
      case "realpath" -> text.map(first, files::realPath);
      case "shell" -> shell.outputOf(first);
      case "file" -> first.startsWith(">") ? "" : UnknownText.VALUE;
      case "value" -> variables.textOf(first, variables.lookUp(first, scope));
      case "origin" -> variables.lookUp(first, scope).origin();
      case "flavor" -> flavor(variables.lookUp(first, scope));
      default -> {
        int arity = TextFunctions.arity(name);
        yield arity == 0 || values.size() < arity
            ? UnknownText.VALUE
            : text.apply(name, values.subList(0, arity));
      }
    };
  }

  private String wildcard(String patterns) {
    StringJoiner matches = new StringJoiner(" ");
    for (String pattern : MakeSyntax.words(patterns.replace("\\ ", "\0"))) {
      for (String name :
          UnknownText.isIn(pattern)
              ? List.of(UnknownText.VALUE)
              : files.glob(pattern.replace('\0', ' '))) {
        matches.add(name);
      }
    }
    return matches.toString();
  }

  private static String flavor(MakeValue value) {
    if (!value.isDefined() || UnknownText.isIn(value.origin())) {
      return value.origin();
    }
    return value.isRecursive() ? "recursive" : "simple";
  }

  private String choose(List<String> arguments, ExpansionScope scope) {
    String whenTrue = arguments.size() > 1 ? arguments.get(1) : "";
    String whenFalse = arguments.size() > 2 ? arguments.get(2) : "";
    Truth isEmpty = UnknownText.isEmpty(expand(arguments.get(0).strip(), scope));
    if (isEmpty != Truth.UNKNOWN) {
      return expand(isEmpty == Truth.NO ? whenTrue : whenFalse, scope);
    }
    String first = expandUncertain(whenTrue, scope);
    String second = expandUncertain(whenFalse, scope);
    return first.strip().equals(second.strip()) ? first : UnknownText.VALUE;
  }

  /** A recursive function may never end once its condition is unknown, so it is not followed. */
  private String expandUncertain(String source, ExpansionScope scope) {
    String function = scope.local("0");
    if (function != null
        && (source.contains("call " + function + ",")
            || source.contains("call $0")
            || source.contains("call $(0)"))) {
      return variables.mayEvaluate(source) ? giveUp() : UnknownText.VALUE;
    }
    return effects.uncertainly(() -> expand(source, scope));
  }

  private String shortCircuit(boolean isAnd, List<String> arguments, ExpansionScope scope) {
    boolean isCertain = true;
    String value = "";
    for (String argument : arguments) {
      value =
          isCertain ? expand(argument.strip(), scope) : expandUncertain(argument.strip(), scope);
      Truth isEmpty = UnknownText.isEmpty(value);
      if (isEmpty == Truth.of(isAnd)) {
        return isCertain || isAnd ? value : UnknownText.VALUE;
      }
      isCertain &= isEmpty != Truth.UNKNOWN;
    }
    return isCertain ? value : UnknownText.VALUE;
  }

  private String loop(List<String> arguments, ExpansionScope scope) {
    String name = MakeSyntax.firstWord(expand(arguments.get(0), scope));
    StringJoiner results = new StringJoiner(" ");
    for (String word : MakeSyntax.words(expand(arguments.get(1), scope))) {
      String result;
      if (UnknownText.isIn(word)) {
        result = expandUncertain(arguments.get(2), scope.with(name, UnknownText.VALUE));
        result = result.isBlank() ? "" : UnknownText.VALUE;
      } else {
        result = expand(arguments.get(2), scope.with(name, word));
      }
      if (!budget.spend((long) ExpansionBudget.STEP + result.length())) {
        return giveUp();
      }
      results.add(result);
    }
    return results.toString();
  }

  private String let(List<String> arguments, ExpansionScope scope) {
    List<String> names = MakeSyntax.words(expand(arguments.get(0), scope));
    String rest = expand(arguments.get(1), scope).strip();
    ExpansionScope inner = scope;
    for (int i = 0; i < names.size(); i++) {
      if (!budget.spend((long) names.size() + rest.length())) {
        return giveUp();
      }
      boolean isUnknown = UnknownText.isIn(MakeSyntax.firstWord(rest));
      String value = i == names.size() - 1 ? rest : MakeSyntax.firstWord(rest);
      inner = inner.with(names.get(i), isUnknown ? UnknownText.VALUE : value);
      rest = isUnknown ? rest : MakeSyntax.afterFirstWord(rest);
    }
    return expand(arguments.get(2), inner);
  }

  private String call(List<String> values, ExpansionScope scope) {
    String name = values.get(0).strip();
    if (arity(name) > 0) {
      return values.size() < 2 || name.equals("call")
          ? UnknownText.VALUE
          : apply(name, values.subList(1, values.size()), scope);
    }
    MakeValue function = variables.lookUp(name, scope);
    if (!function.isRecursive()) {
      return variable(name, scope);
    } else if (!budget.spend((long) values.size() * values.size())) {
      return giveUp();
    }
    ExpansionScope inner = scope.with("0", name);
    // The arguments of an outer call are hidden.
    for (int i = 1; i < values.size() || scope.local(Integer.toString(i)) != null; i++) {
      inner = inner.with(Integer.toString(i), i < values.size() ? values.get(i) : "");
    }
    return expand(variables.textOf(name, function), inner);
  }
}
