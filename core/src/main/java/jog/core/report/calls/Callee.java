package jog.core.report.calls;

import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** A task, and the project in which its references are looked up. */
public record Callee(Project project, Task task) {
  /** The same for one definition, however it was reached and whichever name it has. */
  public String key() {
    // A just module's recipe has two names.
    Location place = task.location();
    boolean mayHaveTwoNames = task.source() == SourceKind.JUST && place.line() > 0;
    return task.source()
        + " "
        + place.file()
        + ":"
        + place.line()
        + (mayHaveTwoNames ? "" : " " + task.name());
  }

  Host host() {
    return project.host();
  }
}
