package jog.tui.terminal;

import java.util.function.Supplier;

/** The outcome of a key: the next page, a final result, or work for the terminal's owner. */
public sealed interface Transition<R>
    permits Page, Transition.Done, Transition.Copy, Transition.OffScreen {
  /** Closes the screen with a result. */
  record Done<R>(R result) implements Transition<R> {}

  /** Puts text on the clipboard, and goes on to a page. */
  record Copy<R>(String text, Page<R> next) implements Transition<R> {}

  /** Gives the terminal back for some work, such as an editor, which says what comes next. */
  record OffScreen<R>(Supplier<Transition<R>> work) implements Transition<R> {}
}
