package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.ProjectChecker;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.TaskFile;
import jog.core.workflow.Outcome;

/**
 * {@code --check}: reports all the problems of the project's files.
 *
 * @param selection the members to check too; with {@code -w}, instead
 */
record CheckCommand(boolean quiet, Optional<MemberSelection> selection) implements Command {
  /** The outcome of a check that finds errors. */
  static final Outcome FAILED = new Outcome.Exited(1);

  /** With more files than this, the summary gives their number. */
  private static final int MAX_NAMED_FILES = 10;

  CheckCommand(boolean quiet) {
    this(quiet, Optional.empty());
  }

  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project().withFallbackSources();
    List<Problem> found = new ArrayList<>(ProjectChecker.checkWorkspaceFile(project));
    if (selection.isEmpty()
        && project.tree().files().isEmpty()
        && found.isEmpty()
        && !TaskLookup.hasTasks(project)) {
      throw TaskLookup.noTasks(project);
    }
    List<TaskFile> files = new ArrayList<>();
    if (selection.map(MemberSelection::isWholeWorkspace).orElse(true)) {
      found.addAll(ProjectChecker.check(project));
      files.addAll(project.tree().files());
    }
    if (selection.isPresent()) {
      checkMembers(project, selection.get(), found, files);
    }
    List<Problem> problems = ProjectChecker.sorted(found);
    context.console().out().print(ProblemText.of(problems, project.host()));
    if (!quiet) {
      context.app().printNotice(summary(namesOf(files, project.host()), problems));
      partlyCheckedFiles(files, project.host()).ifPresent(context.app()::printNotice);
    }
    return problems.stream().anyMatch(Problem::isError) ? FAILED : Outcome.SUCCESS;
  }

  private static void checkMembers(
      Project project, MemberSelection selection, List<Problem> problems, List<TaskFile> files) {
    MemberGraph graph;
    try {
      graph = selection.graph(project);
    } catch (RefusalException refusal) {
      // A broken workspace file is a finding; that there is no workspace is a wrong command line.
      if (refusal.problems().stream().allMatch(problem -> problem.location() == null)) {
        throw refusal;
      }
      problems.addAll(refusal.problems());
      return;
    }
    if (selection.isWholeWorkspace()) {
      problems.addAll(graph.warnings());
    }
    for (Member member : graph.select(selection.selectors())) {
      problems.addAll(ProjectChecker.check(member));
      if (project.host().isFolder(member.folder())) {
        files.addAll(member.project().tree().complete().files());
      }
    }
  }

  /** Among members, only a path tells one package.json from another. */
  private List<String> namesOf(List<TaskFile> files, Host host) {
    return files.stream()
        .map(file -> selection.isPresent() ? host.displayPath(file.path()) : file.name())
        .distinct()
        .toList();
  }

  private String summary(List<String> names, List<Problem> problems) {
    if (problems.isEmpty()) {
      boolean counts = names.isEmpty() || (selection.isPresent() && names.size() > MAX_NAMED_FILES);
      return "No problems in "
          + (counts ? pluralize(names.size(), "file") : String.join(", ", names));
    }
    long errors = problems.stream().filter(Problem::isError).count();
    return pluralize(errors, "error") + ", " + pluralize(problems.size() - errors, "warning");
  }

  private Optional<String> partlyCheckedFiles(List<TaskFile> files, Host host) {
    List<String> names =
        namesOf(
            files.stream()
                .filter(file -> file.source().isRunByItsTool() && !file.isBroken())
                .toList(),
            host);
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
