package jog.tui.widget;

import java.util.OptionalInt;
import jog.tui.terminal.KeyEvent;

/**
 * The selected row of a list that takes the mouse.
 *
 * @param line after a click, the list's line that the row stays on, so that it does not move from
 *     under the mouse; else empty, and the row is kept near the middle
 */
public record ListPosition(int selected, OptionalInt line) {
  public static ListPosition at(int selected) {
    return new ListPosition(selected, OptionalInt.empty());
  }

  public static ListPosition clicked(int selected, int line) {
    return new ListPosition(selected, OptionalInt.of(line));
  }

  /**
   * Moves for Home, End, or a key with a {@link KeyEvent#rowDelta}. The wheel never wraps around.
   */
  public ListPosition move(KeyEvent event, int pageSize, int count) {
    int last = Math.max(0, count - 1);
    int delta = event.rowDelta(pageSize);
    return at(
        switch (event.key()) {
          case HOME -> 0;
          case END -> last;
          case WHEEL_UP, WHEEL_DOWN -> Math.max(0, Math.min(last, selected + delta));
          default -> ListSelection.move(selected, delta, count);
        });
  }

  public int firstVisible(int count, int height) {
    return line.isPresent() && line.getAsInt() < height
        ? Math.max(0, Math.min(selected - line.getAsInt(), count - height))
        : ListSelection.firstVisible(selected, count, height);
  }
}
