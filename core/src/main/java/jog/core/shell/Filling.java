package jog.core.shell;

import java.util.List;

/** What takes a placeholder's place. */
public sealed interface Filling {
  /** No answer yet: the placeholder stays in sight. */
  record Open() implements Filling {}

  /**
   * Text.
   *
   * @param words what it is outside quotes
   * @param text what it is inside them
   */
  record Words(List<String> words, String text) implements Filling {}

  /** A secret, which the command reads from an environment variable. */
  record Secret(String variable) implements Filling {}
}
