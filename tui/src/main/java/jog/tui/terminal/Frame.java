package jog.tui.terminal;

import java.util.List;
import jog.core.text.Line;

/** The content of the screen, and the position of the cursor. */
public record Frame(List<Line> lines, int cursorColumn, int cursorRow) {
  /** The {@code cursorRow} of a frame whose cursor is hidden. */
  public static final int NO_CURSOR = -1;

  public static Frame withoutCursor(List<Line> lines) {
    return new Frame(lines, 0, NO_CURSOR);
  }

  public boolean hasCursor() {
    return cursorRow != NO_CURSOR;
  }
}
