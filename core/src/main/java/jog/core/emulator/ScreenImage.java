package jog.core.emulator;

import java.util.List;
import jog.core.text.Line;

/**
 * A copy of what an emulator's screen shows.
 *
 * @param rows without the blanks at their ends
 */
public record ScreenImage(List<Line> rows, int cursorColumn, int cursorRow, boolean showsCursor) {}
