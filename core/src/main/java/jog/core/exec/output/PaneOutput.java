package jog.core.exec.output;

import java.util.ArrayList;
import java.util.List;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.plan.Step;
import jog.core.text.Line;
import jog.core.text.Style;

/** Collects each job's output in a scrollback, for a screen to show. */
final class PaneOutput implements GroupOutput {
  /** How much of a failed job's output stays in the terminal after the panes close. */
  private static final int TAIL_LINES = 20;

  private final Step.Group group;
  private final List<Pane> panes;
  private final boolean colour;

  PaneOutput(Step.Group group, List<Pane> panes, boolean colour) {
    this.group = group;
    this.panes = panes;
    this.colour = colour;
  }

  @Override
  public Destination open(int index) {
    return panes.get(index).open(group.jobs().get(index).label(), colour);
  }

  @Override
  public List<Line> closingLines(List<JobStatus> statuses) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < statuses.size(); i++) {
      if (statuses.get(i).state() == JobState.FAILED) {
        lines.add(Line.of("── " + statuses.get(i).label() + " ──", Style.ERROR));
        lines.addAll(panes.get(i).tail(TAIL_LINES));
      }
    }
    return lines;
  }
}
