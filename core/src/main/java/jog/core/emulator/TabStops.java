package jog.core.emulator;

import java.util.BitSet;

/** The columns at which a tab stops. They do not depend on the screen's width. */
final class TabStops {
  private static final int INTERVAL = 8;

  /** The columns that differ from the regular pattern, or from no stops at all. */
  private final BitSet exceptions = new BitSet();

  private boolean regular = true;

  void set(int column, boolean isStop) {
    exceptions.set(column, isStop != isRegularStop(column));
  }

  void clearAll() {
    exceptions.clear();
    regular = false;
  }

  void reset() {
    exceptions.clear();
    regular = true;
  }

  /** The column that is {@code count} stops further right, or left if that is negative. */
  int move(int from, int count, int columns) {
    int step = Integer.signum(count);
    int column = from;
    for (int left = Math.abs(count); left > 0 && column + step >= 0 && column + step < columns; ) {
      column += step;
      if (exceptions.get(column) != isRegularStop(column)) {
        left--;
      }
    }
    return column;
  }

  private boolean isRegularStop(int column) {
    return regular && column % INTERVAL == 0;
  }
}
