package jog.core.shell;

import java.util.List;

/** What replaces a placeholder. */
public sealed interface Substitution {
  /** There is no answer yet, so the placeholder stays visible. */
  record Unanswered() implements Substitution {}

  /**
   * A literal value.
   *
   * @param words the arguments that it becomes outside quotes
   * @param text the text that it becomes inside quotes
   * @param isList whether the spaces between the words are jog's own, and no part of a value
   */
  record Words(List<String> words, String text, boolean isList) implements Substitution {
    public Words(List<String> words, String text) {
      this(words, text, false);
    }

    /** Separate values, such as arguments or picks. */
    public static Words ofList(List<String> words) {
      return new Words(words, String.join(" ", words), true);
    }
  }

  /** A secret, which the command reads from an environment variable. */
  record Secret(String variable) implements Substitution {}
}
