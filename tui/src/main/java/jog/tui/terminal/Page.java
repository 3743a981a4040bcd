package jog.tui.terminal;

/** One state of a screen. It touches no terminal. */
public non-sealed interface Page<R> extends Transition<R> {
  Transition<R> update(KeyEvent input, Size size);

  Frame view(Size size);

  /** Whether it changes by itself, and so wants {@link Key#TICK}s. */
  default boolean isLive() {
    return false;
  }
}
