package jog.core.shell;

import java.util.List;

/** What takes a placeholder's place. */
public sealed interface Substitution {
  /** No answer yet: the placeholder stays in sight. */
  record Unanswered() implements Substitution {}

  /**
   * Text.
   *
   * @param words what it is outside quotes
   * @param text what it is inside them
   */
  record Words(List<String> words, String text) implements Substitution {}

  /** A secret, which the command reads from an environment variable. */
  record Secret(String variable) implements Substitution {}
}
