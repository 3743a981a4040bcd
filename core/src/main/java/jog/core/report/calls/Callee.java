package jog.core.report.calls;

import java.util.Optional;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.Location;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/** A task, and the project in which its references are looked up. */
public record Callee(Project project, Task task) {
  /** The task that defines a process. For a hook, that is the hook's own script. */
  public static Optional<Callee> of(Step.Run run) {
    return run.origin()
        .map(origin -> new Callee(origin.project(), origin.task()))
        .map(callee -> callee.scriptNamed(run.label()).orElse(callee));
  }

  private Optional<Callee> scriptNamed(String name) {
    return task.source() == SourceKind.NPM && !name.equals(task.name())
        ? ToolFile.of(this).flatMap(file -> file.find(name))
        : Optional.empty();
  }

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
