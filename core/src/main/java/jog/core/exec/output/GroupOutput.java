package jog.core.exec.output;

import java.util.List;
import jog.core.exec.supervisor.JobStatus;
import jog.core.text.Line;

/** Shows the jobs of one group in one {@link OutputStyle}. */
interface GroupOutput {
  /** Called each time that the job at this index starts. */
  Destination open(int index);

  /** What to print before the summary. */
  default List<Line> closingLines(List<JobStatus> statuses) {
    return List.of();
  }
}
