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
   */
  record Words(List<String> words, String text) implements Substitution {}

  /** A secret, which the command reads from an environment variable. */
  record Secret(String variable) implements Substitution {}
}
