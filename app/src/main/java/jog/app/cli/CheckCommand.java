package jog.app.cli;

import java.util.List;
import java.util.stream.Collectors;
import jog.core.problem.Problem;
import jog.core.report.ProblemText;
import jog.core.report.ProjectChecker;
import jog.core.source.Project;
import jog.core.task.TaskFile;
import jog.core.workflow.Outcome;

/** {@code --check}: reports all the problems of the project's files. */
record CheckCommand(boolean quiet) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    if (project.tree().files().isEmpty()) {
      throw TaskLookup.noTasks(project);
    }
    List<Problem> problems = ProjectChecker.check(project);
    long errors = problems.stream().filter(Problem::isError).count();
    context.console().out().print(ProblemText.of(problems, project.host()));
    if (!quiet) {
      String files =
          project.tree().files().stream()
              .map(TaskFile::name)
              .distinct()
              .collect(Collectors.joining(", "));
      context
          .app()
          .printNotice(
              problems.isEmpty()
                  ? "No problems in " + files
                  : count(errors, "error") + ", " + count(problems.size() - errors, "warning"));
    }
    return errors > 0 ? FAILED : Outcome.SUCCESS;
  }

  static final Outcome FAILED = new Outcome.Exited(1);

  private static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
