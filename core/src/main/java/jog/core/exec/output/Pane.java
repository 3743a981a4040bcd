package jog.core.exec.output;

import java.util.List;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Scrollback;
import jog.core.text.Style;

/** Holds one job's output, over all its restarts, for a screen to show. */
public final class Pane {
  private final Scrollback scrollback = new Scrollback();
  private boolean hasStarted;

  public Scrollback scrollback() {
    return scrollback;
  }

  /** Called each time that the job starts. */
  Destination open(String label, boolean colour) {
    Printer pane = new Printer(scrollback, false, colour);
    if (hasStarted) {
      pane.print(List.of(Line.EMPTY, Line.of("── restarted ──", Style.DIM)));
    }
    hasStarted = true;
    return Destination.piped(pane, pane, label, () -> {});
  }

  List<Line> tail(int count) {
    return scrollback.tail(count);
  }
}
