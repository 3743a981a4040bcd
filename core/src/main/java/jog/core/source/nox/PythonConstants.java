package jog.core.source.nox;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates literal strings and lists of them, and the top-level names that hold one. */
final class PythonConstants {
  private static final int MAX_ITEMS = 100;
  private static final List<String> MUTATORS =
      List.of("append", "extend", "insert", "remove", "pop", "clear");

  /** Empty for a name that is set more than once, or changed. */
  private final Map<String, List<PythonToken>> values = new HashMap<>();

  PythonConstants(List<PythonStatement> statements) {
    for (PythonStatement statement : statements) {
      String name = statement.tokens().get(0).text();
      if (statement.has(1, "=") || (statement.has(1, ":") && statement.indexOf("=") > 0)) {
        boolean isOnlyValue = !statement.isIndented() && !values.containsKey(name);
        values.put(name, isOnlyValue ? statement.tokensAfter(statement.indexOf("=")) : List.of());
      } else if ((statement.has(1, "+") && statement.has(2, "="))
          || MUTATORS.stream().anyMatch(method -> statement.has(2, method))) {
        values.put(name, List.of());
      }
    }
  }

  Optional<String> string(List<PythonToken> expression) {
    List<PythonToken> tokens = resolve(expression);
    return tokens.size() == 1 && tokens.get(0).kind() == PythonToken.Kind.STRING
        ? Optional.of(tokens.get(0).text())
        : Optional.empty();
  }

  /** The strings of a list, tuple or set; none unless all are known. */
  List<String> strings(List<PythonToken> expression) {
    List<PythonToken> tokens = resolve(expression);
    if (tokens.size() < 3 || tokens.size() > 2 * MAX_ITEMS || tokens.get(0).nesting() <= 0) {
      return List.of();
    }
    List<PythonToken> inner = tokens.subList(1, tokens.size() - 1);
    if (inner.stream().anyMatch(token -> token.nesting() != 0)) {
      return List.of();
    }
    List<List<PythonToken>> items = PythonStatement.items(tokens.subList(1, tokens.size()));
    List<String> strings = items.stream().flatMap(item -> string(item).stream()).toList();
    return strings.size() == items.size() ? strings : List.of();
  }

  private List<PythonToken> resolve(List<PythonToken> expression) {
    return expression.size() == 1 && expression.get(0).kind() == PythonToken.Kind.WORD
        ? values.getOrDefault(expression.get(0).text(), List.of())
        : expression;
  }
}
