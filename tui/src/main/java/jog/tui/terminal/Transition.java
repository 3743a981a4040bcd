package jog.tui.terminal;

/** What follows a key: another page, or the end with a result. */
public sealed interface Transition<R> permits Page, Transition.Done {
  /** The screen closes. */
  record Done<R>(R result) implements Transition<R> {}
}
