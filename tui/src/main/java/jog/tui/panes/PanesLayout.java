package jog.tui.panes;

import java.util.List;
import jog.core.exec.output.Pane;
import jog.core.text.Line;
import jog.tui.terminal.Size;
import jog.tui.widget.ListSelection;

/**
 * Where the list of jobs and the pane lie on the screen. It does not depend on the jobs' states,
 * since each change would resize their terminals.
 *
 * @param listWidth 0 while the list is hidden
 */
public record PanesLayout(Size screen, int jobCount, int listWidth) {
  /** Below the header and a rule. */
  static final int TOP = 2;

  /** The header, two rules and the footer. */
  private static final int FIXED_ROWS = 4;

  /** The width of a job's row without its label: pointer, state symbol, duration and gaps. */
  private static final int ROW_DECORATION_WIDTH = 14;

  /** Leaves room for a state in words. */
  private static final int MIN_LABEL_WIDTH = 4;

  private static final int DIVIDER_WIDTH = 3;

  public static PanesLayout of(Size screen, List<String> labels, boolean zoomed) {
    int labelWidth = MIN_LABEL_WIDTH;
    for (String label : labels) {
      labelWidth = Math.max(labelWidth, Line.of(label).width());
    }
    int listWidth = Math.min(labelWidth + ROW_DECORATION_WIDTH, screen.columns() * 2 / 5);
    return new PanesLayout(screen, labels.size(), zoomed ? 0 : listWidth);
  }

  public Pane.Size paneSize() {
    return new Pane.Size(Math.max(2, screen.columns() - paneLeft() - 1), height());
  }

  /** The number of rows that show jobs and output. */
  int height() {
    return Math.max(1, screen.rows() - FIXED_ROWS);
  }

  int paneLeft() {
    return listWidth == 0 ? 1 : listWidth + DIVIDER_WIDTH;
  }

  /** Where all jobs fit, each has a second row for its state. */
  int rowsPerJob() {
    return jobCount * 2 <= height() ? 2 : 1;
  }

  /** The index of the job in this row of the list, which is past the last job for an empty row. */
  int jobAt(int listRow, int selected) {
    return ListSelection.firstVisible(selected, jobCount, height()) + listRow / rowsPerJob();
  }
}
