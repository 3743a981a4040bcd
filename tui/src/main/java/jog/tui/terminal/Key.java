package jog.tui.terminal;

/** What was pressed, or what else happened to a screen. */
public enum Key {
  /** Typed characters. */
  TEXT,
  PASTE,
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
  /** Time has passed with no key. */
  TICK,
  UNKNOWN
}
