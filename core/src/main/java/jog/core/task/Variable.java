package jog.core.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;

/** A value that a task asks for. */
public record Variable(
    String name,
    String prompt,
    Type type,
    Optional<String> defaultValue,
    List<String> choices,
    Optional<String> choicesFrom,
    Optional<BoundedRegex> pattern,
    boolean secret,
    Location location) {
  private static final Set<String> YES = Set.of("true", "yes", "y", "on", "1");
  private static final Set<String> NO = Set.of("false", "no", "n", "off", "0");

  /** The kinds of answer. */
  public enum Type {
    TEXT,
    INT,
    BOOL,
    PATH;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Free text with a question, as cbf has it. */
  public static Variable ofPrompt(String name, String prompt, Location at) {
    return new Variable(
        name,
        prompt,
        Type.TEXT,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        false,
        at);
  }

  /** The ways that people write a boolean. */
  public static Optional<Boolean> parseBoolean(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return YES.contains(word)
        ? Optional.of(true)
        : NO.contains(word) ? Optional.of(false) : Optional.empty();
  }

  public String question() {
    return prompt.isBlank() ? name : prompt.strip();
  }

  /** What is wrong with an answer, if anything. It never repeats the answer. */
  public Optional<String> validate(String answer) {
    if (answer.indexOf('\0') >= 0) {
      return Optional.of("must not hold a NUL character");
    } else if (!choices.isEmpty() && !choices.contains(answer)) {
      return Optional.of("must be one of " + String.join(", ", choices));
    } else if (type == Type.INT && !answer.matches("[-+]?[0-9]+")) {
      return Optional.of("must be a whole number");
    } else if (type == Type.BOOL && parseBoolean(answer).isEmpty()) {
      return Optional.of("must be yes or no");
    } else if (type == Type.PATH && answer.isEmpty()) {
      return Optional.of("must be a path");
    }
    return pattern
        .filter(regex -> !regex.matches(answer))
        .map(regex -> "must match " + regex.text());
  }

  /** A valid answer as the command gets it. */
  public String normalize(String answer, Host host) {
    return switch (type) {
      case BOOL -> parseBoolean(answer).orElse(false).toString();
      case PATH -> host.expandHome(answer);
      case TEXT, INT -> answer;
    };
  }
}
