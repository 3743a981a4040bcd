package jog.tui.terminal;

/** What follows a key: another page, or the end with a result. */
public sealed interface Next<R> permits Page, Next.Done {
  /** The screen closes. */
  record Done<R>(R result) implements Next<R> {}
}
