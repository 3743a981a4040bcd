package jog.tui.widget;

/** The arithmetic of a list that has one selected row. */
public final class ListSelection {
  private ListSelection() {}

  /** Moves the selection. Single steps wrap around, and longer ones stop at the ends. */
  public static int move(int selected, int delta, int count) {
    if (count == 0) {
      return 0;
    }
    return Math.abs(delta) == 1
        ? Math.floorMod(selected + delta, count)
        : Math.max(0, Math.min(count - 1, selected + delta));
  }

  /** The first row to show, so that the selection is as near the middle as possible. */
  public static int firstVisible(int selected, int count, int height) {
    return Math.max(0, Math.min(selected - height / 2, count - height));
  }
}
