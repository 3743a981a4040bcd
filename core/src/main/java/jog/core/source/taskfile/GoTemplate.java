package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Renders the part of Go's templates that needs no Task: variables, text and a few functions. */
final class GoTemplate {
  private static final int MAX_LENGTH = 4096;

  /** The values that a template may use. Each is absent if jog cannot know it. */
  interface Scope {
    Optional<String> variable(String name);

    Optional<String> call(String function, List<String> arguments);
  }

  private GoTemplate() {}

  static boolean isTemplate(String text) {
    return text.contains("{{");
  }

  /** Returns nothing if only Task can render the text. */
  static Optional<String> render(String text, Scope scope) {
    StringBuilder result = new StringBuilder();
    String rest = text;
    for (int open = rest.indexOf("{{"); open >= 0; open = rest.indexOf("{{")) {
      int close = rest.indexOf("}}", open);
      if (close < 0 || text.length() > MAX_LENGTH || result.length() > MAX_LENGTH) {
        return Optional.empty();
      }
      String before = rest.substring(0, open);
      String action = rest.substring(open + 2, close);
      rest = rest.substring(close + 2);
      if (action.startsWith("- ")) {
        before = before.stripTrailing();
        action = action.substring(1);
      }
      if (action.endsWith(" -")) {
        rest = rest.stripLeading();
        action = action.substring(0, action.length() - 1);
      }
      Optional<String> value = evaluatePipeline(action, scope);
      if (value.isEmpty()) {
        return value;
      }
      result.append(before).append(value.get());
    }
    return Optional.of(result + rest);
  }

  private static Optional<String> evaluatePipeline(String action, Scope scope) {
    Optional<String> value = Optional.empty();
    // A quoted text with a `|` or a space falls apart here, and then counts as unknown.
    for (String command : action.split("\\|", -1)) {
      value = evaluateCommand(List.of(command.strip().split("\\s+")), value, scope);
      if (value.isEmpty()) {
        break;
      }
    }
    return value;
  }

  private static Optional<String> evaluateCommand(
      List<String> words, Optional<String> piped, Scope scope) {
    if (words.size() == 1 && piped.isEmpty()) {
      return evaluateOperand(words.get(0), scope);
    }
    List<String> arguments = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      Optional<String> argument = evaluateOperand(word, scope);
      if (argument.isEmpty()) {
        return argument;
      }
      arguments.add(argument.get());
    }
    piped.ifPresent(arguments::add);
    if (words.get(0).equals("default") && arguments.size() == 2) {
      return Optional.of(arguments.get(arguments.get(1).isEmpty() ? 0 : 1));
    }
    return scope.call(words.get(0), arguments);
  }

  private static Optional<String> evaluateOperand(String word, Scope scope) {
    if (word.matches("\\.\\w+")) {
      return scope.variable(word.substring(1));
    } else if (word.matches("\"[^\"\\\\]*\"|`[^`]*`")) {
      return Optional.of(word.substring(1, word.length() - 1));
    }
    return scope.call(word, List.of());
  }
}
