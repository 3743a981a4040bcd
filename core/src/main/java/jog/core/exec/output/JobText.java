package jog.core.exec.output;

import java.util.ArrayList;
import java.util.List;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Style;

/** The symbols and words for jobs' states, in panes and in a group's summary. */
public final class JobText {
  private record Look(String symbol, String word, Style style) {}

  private JobText() {}

  public static Line symbol(JobState state) {
    return Line.of(look(state).symbol(), look(state).style());
  }

  /** The state in words, with the exit status after a failure. */
  public static Line describe(JobStatus job) {
    Look look = look(job.state());
    return Line.of(
        look.word() + (job.state() == JobState.FAILED ? " (" + job.exitStatus() + ")" : ""),
        look.style());
  }

  /** How each job ended, and how long it took, in columns. */
  static List<Line> summary(List<JobStatus> jobs) {
    int labelWidth = jobs.stream().mapToInt(job -> Line.of(job.label()).width()).max().orElse(0);
    int stateWidth = jobs.stream().mapToInt(job -> describe(job).width()).max().orElse(0);
    List<Line> lines = new ArrayList<>();
    for (JobStatus job : jobs) {
      Line result =
          job.nanos() == 0
              ? describe(job)
              : describe(job)
                  .padded(stateWidth)
                  .add("  " + RunMessages.duration(job.nanos()), Style.DIM);
      lines.add(
          symbol(job.state())
              .add(" ")
              .add(Line.of(job.label()).padded(labelWidth))
              .add("  ")
              .add(result));
    }
    return lines;
  }

  private static Look look(JobState state) {
    return switch (state) {
      case WAITING -> new Look("·", "waiting", Style.DIM);
      case STARTING -> new Look("◐", "starting", Style.WARNING);
      case READY -> new Look("◉", "ready", Style.SUCCESS);
      case RUNNING -> new Look("●", "running", Style.ACCENT);
      case SUCCEEDED -> new Look("✓", "done", Style.SUCCESS);
      case FAILED -> new Look("✗", "failed", Style.ERROR);
      case STOPPED -> new Look("■", "stopped", Style.WARNING);
      case SKIPPED -> new Look("-", "not started", Style.DIM);
    };
  }
}
