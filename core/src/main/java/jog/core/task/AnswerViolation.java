package jog.core.task;

import java.util.List;

/** Why a variable rejects an answer. It never holds the answer, which may be a secret. */
public sealed interface AnswerViolation {
  /** The rule that was broken, worded to follow a subject: "must be a whole number". */
  String requirement();

  record ContainsNul() implements AnswerViolation {
    @Override
    public String requirement() {
      return "must not hold a NUL character";
    }
  }

  record NotAChoice(List<String> choices) implements AnswerViolation {
    @Override
    public String requirement() {
      return "must be one of " + String.join(", ", choices);
    }
  }

  record NoPicks() implements AnswerViolation {
    @Override
    public String requirement() {
      return "must have at least one choice";
    }
  }

  record NotAnInteger() implements AnswerViolation {
    @Override
    public String requirement() {
      return "must be a whole number";
    }
  }

  record NotABoolean() implements AnswerViolation {
    @Override
    public String requirement() {
      return "must be yes or no";
    }
  }

  record EmptyPath() implements AnswerViolation {
    @Override
    public String requirement() {
      return "must be a path";
    }
  }

  record PatternMismatch(String pattern) implements AnswerViolation {
    @Override
    public String requirement() {
      return "must match " + pattern;
    }
  }
}
