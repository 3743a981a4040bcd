package jog.core.exec.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.plan.Step;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Scrollback;
import jog.core.text.Style;

/** Collects each job's output in a scrollback, for a screen to show. */
final class PaneOutput implements GroupOutput {
  /** How much of a failed job's output stays in the terminal after the panes close. */
  private static final int TAIL_LINES = 20;

  private final Step.Group group;
  private final List<Scrollback> scrollbacks;
  private final Set<Integer> started = new HashSet<>();
  private final boolean colour;

  PaneOutput(Step.Group group, boolean colour) {
    this.group = group;
    this.scrollbacks = group.jobs().stream().map(job -> new Scrollback()).toList();
    this.colour = colour;
  }

  List<Scrollback> scrollbacks() {
    return scrollbacks;
  }

  @Override
  public Destination open(int index) {
    Printer pane = new Printer(scrollbacks.get(index), false, colour);
    if (!started.add(index)) {
      pane.print(List.of(Line.EMPTY, Line.of("── restarted ──", Style.DIM)));
    }
    return Destination.piped(pane, pane, group.jobs().get(index).label(), () -> {});
  }

  @Override
  public List<Line> closingLines(List<JobStatus> statuses) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < statuses.size(); i++) {
      if (statuses.get(i).state() == JobState.FAILED) {
        lines.add(Line.of("── " + statuses.get(i).label() + " ──", Style.ERROR));
        lines.addAll(scrollbacks.get(i).tail(TAIL_LINES));
      }
    }
    return lines;
  }
}
