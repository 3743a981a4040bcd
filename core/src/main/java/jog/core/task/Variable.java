package jog.core.task;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;

/**
 * A value that a task asks the user for.
 *
 * @param multiple whether it takes several choices. Its answer and its default are then {@link
 *     Picks}
 */
public record Variable(
    String name,
    String prompt,
    Type type,
    Optional<String> defaultValue,
    List<String> choices,
    Optional<String> choicesFrom,
    Optional<BoundedRegex> pattern,
    boolean secret,
    boolean multiple,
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

  /** A variable that takes one value. */
  public Variable(
      String name,
      String prompt,
      Type type,
      Optional<String> defaultValue,
      List<String> choices,
      Optional<String> choicesFrom,
      Optional<BoundedRegex> pattern,
      boolean secret,
      Location location) {
    this(name, prompt, type, defaultValue, choices, choicesFrom, pattern, secret, false, location);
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

  /** The picks of an answer if the variable is {@link #multiple}, and else the answer itself. */
  public List<String> valuesOf(String answer) {
    return multiple ? Picks.split(answer) : List.of(answer);
  }

  /** Each choice as {@code --set} takes it, which in a pick means with its commas escaped. */
  public List<String> choicesAsAnswers() {
    return choices.stream().map(choice -> answerOf(List.of(choice))).toList();
  }

  /** The answer that has these {@linkplain #valuesOf values}. */
  public String answerOf(List<String> values) {
    return multiple ? Picks.join(values) : values.get(0);
  }

  /**
   * Only an empty default allows no picks, since many commands act on everything if given nothing.
   */
  public boolean allowsNoPicks() {
    return multiple && defaultValue.isPresent() && defaultValue.get().isEmpty();
  }

  /** The first rule that an answer breaks, if any. */
  public Optional<AnswerViolation> findViolation(String answer) {
    List<String> values = valuesOf(answer);
    if (values.isEmpty() && !allowsNoPicks()) {
      return Optional.of(new AnswerViolation.NoPicks());
    }
    for (String value : values) {
      Optional<AnswerViolation> violation = findValueViolation(value);
      if (violation.isPresent()) {
        return violation;
      }
    }
    return Optional.empty();
  }

  /** The first of an answer's values that breaks a rule, if any. */
  public Optional<String> findInvalidValue(String answer) {
    return valuesOf(answer).stream()
        .filter(value -> findValueViolation(value).isPresent())
        .findFirst();
  }

  private Optional<AnswerViolation> findValueViolation(String value) {
    if (value.indexOf('\0') >= 0) {
      return Optional.of(new AnswerViolation.ContainsNul());
    } else if (!choices.isEmpty() && !choices.contains(value)) {
      return Optional.of(new AnswerViolation.NotAChoice(choicesAsAnswers()));
    } else if (type == Type.INT && !value.matches("[-+]?[0-9]+")) {
      return Optional.of(new AnswerViolation.NotAnInteger());
    } else if (type == Type.BOOL && parseBoolean(value).isEmpty()) {
      return Optional.of(new AnswerViolation.NotABoolean());
    } else if (type == Type.PATH && value.isEmpty()) {
      return Optional.of(new AnswerViolation.EmptyPath());
    } else if (pattern.isPresent() && !pattern.get().matches(value)) {
      return Optional.of(new AnswerViolation.PatternMismatch(pattern.get().text()));
    }
    return Optional.empty();
  }

  /** Converts a valid value to the text that the command receives. */
  public String normalize(String value, Host host) {
    return switch (type) {
      case BOOL -> parseBoolean(value).orElse(false).toString();
      case PATH -> host.expandHome(value);
      case TEXT, INT -> value;
    };
  }
}
