package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.ProblemDetail;

/** The problems of a Taskfile and of the files that it includes. */
final class TaskfileFindings {
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> checkOnly = new ArrayList<>();

  /** Adds a fault for which Task refuses to run any task. */
  void error(Location location, ProblemDetail detail) {
    errors.add(Problem.error(location, detail));
  }

  void errors(List<Problem> problems) {
    errors.addAll(problems);
  }

  /** Adds a fault that a later Task may accept, and that therefore blocks no run. */
  void errorForCheck(Location location, ProblemDetail detail) {
    checkOnly.add(Problem.error(location, detail));
  }

  /** Adds a warning, which only {@code --check} shows. */
  void warning(Location location, ProblemDetail detail) {
    checkOnly.add(Problem.warning(location, detail));
  }

  List<Problem> errors() {
    return errors;
  }

  List<Problem> all() {
    List<Problem> all = new ArrayList<>(errors);
    all.addAll(checkOnly);
    return all;
  }
}
