package jog.tui.terminal;

/** The outcome of a key: the next page, or a final result. */
public sealed interface Transition<R> permits Page, Transition.Done {
  /** Closes the screen with a result. */
  record Done<R>(R result) implements Transition<R> {}
}
