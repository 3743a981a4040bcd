package jog.tui.terminal;

import java.util.List;
import jog.core.text.Line;

/** What a screen shows. A cursor in row -1 is hidden. */
public record Frame(List<Line> lines, int cursorColumn, int cursorRow) {
  public static Frame of(List<Line> lines) {
    return new Frame(lines, 0, -1);
  }
}
