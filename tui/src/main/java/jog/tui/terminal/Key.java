package jog.tui.terminal;

/** The kinds of input that a page receives. */
public enum Key {
  /** Typed characters. */
  TEXT,
  PASTE,
  /** A key or a mouse report as the terminal sent it, for a page that takes raw input. */
  RAW,
  /** A letter with Ctrl held. */
  CTRL,
  /** A letter with Alt held. */
  ALT,
  ENTER,
  ESCAPE,
  TAB,
  BACK_TAB,
  BACKSPACE,
  DELETE,
  UP,
  DOWN,
  LEFT,
  RIGHT,
  SHIFT_UP,
  SHIFT_DOWN,
  HOME,
  END,
  PAGE_UP,
  PAGE_DOWN,
  F1,
  F2,
  F3,
  /** The left button was pressed and released. */
  CLICK,
  /** A second click soon after the first, in the same place. */
  DOUBLE_CLICK,
  WHEEL_UP,
  WHEEL_DOWN,
  /** Any other report of the mouse, such as a press. */
  MOUSE_OTHER,
  /** A read timed out with no key pressed. */
  TICK,
  UNKNOWN
}
