package jog.core.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;

/** A value that a task asks the user for. */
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
  private static final Set<String> TRUE_WORDS = Set.of("true", "yes", "y", "on", "1");
  private static final Set<String> FALSE_WORDS = Set.of("false", "no", "n", "off", "0");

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

  /** A free-text variable, as in cbf's short form. */
  public static Variable ofPrompt(String name, String prompt, Location location) {
    return new Variable(
        name,
        prompt,
        Type.TEXT,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        false,
        location);
  }

  /** Parses true, yes, y, on, 1 and their opposites, in any case. */
  public static Optional<Boolean> parseBoolean(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (TRUE_WORDS.contains(word)) {
      return Optional.of(true);
    }
    return FALSE_WORDS.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** The prompt, or the name if there is none. */
  public String question() {
    return prompt.isBlank() ? name : prompt.strip();
  }

  /** The first rule that an answer breaks, if any. */
  public Optional<AnswerViolation> findViolation(String answer) {
    if (answer.indexOf('\0') >= 0) {
      return Optional.of(new AnswerViolation.ContainsNul());
    } else if (!choices.isEmpty() && !choices.contains(answer)) {
      return Optional.of(new AnswerViolation.NotAChoice(choices));
    } else if (type == Type.INT && !answer.matches("[-+]?[0-9]+")) {
      return Optional.of(new AnswerViolation.NotAnInteger());
    } else if (type == Type.BOOL && parseBoolean(answer).isEmpty()) {
      return Optional.of(new AnswerViolation.NotABoolean());
    } else if (type == Type.PATH && answer.isEmpty()) {
      return Optional.of(new AnswerViolation.EmptyPath());
    } else if (pattern.isPresent() && !pattern.get().matches(answer)) {
      return Optional.of(new AnswerViolation.PatternMismatch(pattern.get().text()));
    }
    return Optional.empty();
  }

  /** Converts a valid answer to the text that the command receives. */
  public String normalize(String answer, Host host) {
    return switch (type) {
      case BOOL -> parseBoolean(answer).orElse(false).toString();
      case PATH -> host.expandHome(answer);
      case TEXT, INT -> answer;
    };
  }
}
