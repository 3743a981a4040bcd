package jog.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.core.problem.Problem;
import jog.core.report.ProblemText;
import jog.core.report.ProjectChecker;
import jog.core.source.Project;
import jog.core.task.TaskFile;
import jog.core.workflow.Outcome;

/** {@code --check}: reports all the problems of the project's files. */
record CheckCommand(boolean quiet) implements Command {
  /** The outcome of a check that finds errors. */
  static final Outcome FAILED = new Outcome.Exited(1);

  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    if (project.tree().files().isEmpty()) {
      throw TaskLookup.noTasks(project);
    }
    List<Problem> problems = ProjectChecker.check(project);
    context.console().out().print(ProblemText.of(problems, project.host()));
    if (!quiet) {
      context.app().printNotice(summary(project, problems));
      partlyCheckedFiles(project).ifPresent(context.app()::printNotice);
    }
    return problems.stream().anyMatch(Problem::isError) ? FAILED : Outcome.SUCCESS;
  }

  private static String summary(Project project, List<Problem> problems) {
    if (problems.isEmpty()) {
      return project.tree().files().stream()
          .map(TaskFile::name)
          .distinct()
          .collect(Collectors.joining(", ", "No problems in ", ""));
    }
    long errors = problems.stream().filter(Problem::isError).count();
    return pluralize(errors, "error") + ", " + pluralize(problems.size() - errors, "warning");
  }

  private static Optional<String> partlyCheckedFiles(Project project) {
    List<String> names =
        project.tree().files().stream()
            .filter(file -> file.source().isRunByItsTool() && !file.isBroken())
            .map(TaskFile::name)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not checked in full: "
                + String.join(", ", names)
                + ". jog reads only the structure, so the tool that runs the tasks may find more.");
  }

  private static String pluralize(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
