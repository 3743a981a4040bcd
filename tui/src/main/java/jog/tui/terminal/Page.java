package jog.tui.terminal;

/** One immutable state of a screen. It does not access the terminal. */
public non-sealed interface Page<R> extends Transition<R> {
  Transition<R> update(KeyEvent event, Size size);

  Frame view(Size size);

  /** Whether the page changes while no key is pressed, and so needs {@link Key#TICK} events. */
  default boolean isLive() {
    return false;
  }

  /** Asks a live page to call {@code redraw}, from any thread, when it cannot wait for a tick. */
  default void onNextChange(Runnable redraw) {}

  /** Whether it passes input on to a program, and so gets it from {@link KeyDecoder#nextRaw}. */
  default boolean takesRawInput() {
    return false;
  }
}
