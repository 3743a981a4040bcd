package jog.core.ask;

import java.util.List;
import jog.core.text.Line;
import jog.core.text.Scrollback;
import jog.core.text.Style;

/** Tasks that run side by side, as panes show and steer them. */
public interface Board {
  /** How a task stands. */
  enum State {
    WAITING("·", "waiting", Style.DIM),
    RUNNING("●", "running", Style.ACCENT),
    DONE("✓", "done", Style.SUCCESS),
    FAILED("✗", "failed", Style.ERROR),
    STOPPED("■", "stopped", Style.WARNING),
    SKIPPED("-", "not started", Style.DIM);

    private final String sign;
    private final String word;
    private final Style style;

    State(String sign, String word, Style style) {
      this.sign = sign;
      this.word = word;
      this.style = style;
    }

    public Line sign() {
      return Line.of(sign, style);
    }

    public Line word(int status) {
      return Line.of(word + (this == FAILED ? " (" + status + ")" : ""), style);
    }
  }

  /** One task at one moment. */
  record Row(String label, State state, int status, long nanos) {}

  List<Row> rows();

  Scrollback output(int index);

  /**
   * @param force whether to kill it at once
   */
  void stop(int index, boolean force);

  /** Stops it if it runs, and starts it again. */
  void restart(int index, boolean force);

  /** Whether a signal has ended the run. */
  boolean isOver();
}
