package jog.core.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;

/** How the program has asked to be sent keys, pastes and the mouse. */
final class InputModes {
  private static final int APPLICATION_CURSOR_KEYS = 1;
  private static final int MOUSE_PRESSES = 9;
  private static final int MOUSE_BUTTONS = 1000;
  private static final int MOUSE_DRAGS = 1002;
  private static final int MOUSE_MOTION = 1003;
  private static final int SGR_MOUSE = 1006;
  private static final int BRACKETED_PASTE = 2004;

  private static final String PASTE_START = "\033[200~";
  private static final String PASTE_END = "\033[201~";

  /** The last letters of the arrows, End and Home. */
  private static final String CURSOR_KEYS = "ABCDFH";

  private boolean applicationCursorKeys;
  private boolean bracketedPaste;
  private boolean sgrMouse;

  /** The number of the mouse mode, or 0. They exclude each other. */
  private int mouseTracking;

  /** Ignores the modes that are not about input. */
  void set(int mode, boolean on) {
    switch (mode) {
      case APPLICATION_CURSOR_KEYS -> applicationCursorKeys = on;
      case MOUSE_PRESSES, MOUSE_BUTTONS, MOUSE_DRAGS, MOUSE_MOTION -> mouseTracking = on ? mode : 0;
      case SGR_MOUSE -> sgrMouse = on;
      case BRACKETED_PASTE -> bracketedPaste = on;
      default -> {}
    }
  }

  /** Empty for a mode that is not about input. */
  Optional<Boolean> isSet(int mode) {
    return switch (mode) {
      case APPLICATION_CURSOR_KEYS -> Optional.of(applicationCursorKeys);
      case MOUSE_PRESSES, MOUSE_BUTTONS, MOUSE_DRAGS, MOUSE_MOTION ->
          Optional.of(mouseTracking == mode);
      case SGR_MOUSE -> Optional.of(sgrMouse);
      case BRACKETED_PASTE -> Optional.of(bracketedPaste);
      default -> Optional.empty();
    };
  }

  void reset() {
    applicationCursorKeys = false;
    bracketedPaste = false;
    sgrMouse = false;
    mouseTracking = 0;
  }

  boolean takesMouse() {
    return mouseTracking != 0;
  }

  byte[] key(String sequence) {
    boolean isCursorKey =
        sequence.length() == 3
            && sequence.startsWith("\033[")
            && CURSOR_KEYS.indexOf(sequence.charAt(2)) >= 0;
    return (isCursorKey && applicationCursorKeys ? "\033O" + sequence.charAt(2) : sequence)
        .getBytes(UTF_8);
  }

  byte[] paste(String text) {
    return (bracketedPaste ? PASTE_START + text + PASTE_END : text).getBytes(UTF_8);
  }

  /** No bytes if the program has not asked for this kind of report. */
  byte[] mouse(MouseReport report) {
    boolean isWanted =
        switch (mouseTracking) {
          case MOUSE_PRESSES -> !report.isMotion() && !report.isRelease();
          case MOUSE_BUTTONS -> !report.isMotion();
          default -> takesMouse();
        };
    if (!isWanted) {
      return new byte[0];
    }
    return (sgrMouse ? report.toSgr() : report.toLegacy()).getBytes(ISO_8859_1);
  }
}
