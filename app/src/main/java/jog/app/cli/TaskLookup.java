package jog.app.cli;

import java.util.List;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.source.SkippedSources;
import jog.core.source.Subprojects;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;
import jog.core.workflow.TaskSelector;

/** Resolves a name from the command line, and reports likely reasons if it is not found. */
final class TaskLookup {
  private TaskLookup() {}

  /** Finds a task or a submenu. A prefix matches only if the command was typed at a prompt. */
  static NameResolver.Match find(CommandContext context, List<String> arguments) {
    return find(context, namesAsTyped(context), arguments);
  }

  static NameResolver namesAsTyped(CommandContext context) {
    return new NameResolver(context.project().tree(), context.app().launch().typedAtPrompt());
  }

  static NameResolver.Match find(
      CommandContext context, NameResolver names, List<String> arguments) {
    Project project = context.project();
    try {
      return new TaskSelector(project, names).find(arguments);
    } catch (RefusalException unknown) {
      if (project.isBroken()) {
        throw unknown;
      }
      // A skipped file, a mistyped key or a locked source may hide the task.
      context.printProblems(project.withFallbackSources().problems());
      context.printProblems(
          project.lockedTasks().stream()
              .map(
                  task ->
                      Problem.warning(
                          task.location(), new CliProblem.TaskMayBeLocked(task.source())))
              .toList());
      throw hasTasks(project) ? unknown : noTasks(project);
    }
  }

  /** The subproject that the first word names, if no task or tool's rule takes that word. */
  static Optional<Member> findSubproject(
      Project project, NameResolver names, List<String> arguments) {
    String name = arguments.get(0);
    NameResolver forWords = names.withWords(arguments.subList(1, arguments.size()));
    try {
      return forWords.find(name).isPresent()
              || project.isBroken()
              || forWords.findUnlisted(name, /* needsRule= */ true).isPresent()
          ? Optional.empty()
          : Subprojects.named(project, name);
    } catch (RefusalException ambiguous) {
      // Looking the task up reports it.
      return Optional.empty();
    }
  }

  /**
   * How a command ends that has shown a project's tasks.
   *
   * @param requiresTasks whether to refuse if there were none to show
   */
  static Outcome outcomeOfListing(Project project, boolean requiresTasks) {
    if (project.tree().root().isSubmenu()) {
      return Outcome.SUCCESS;
    } else if (project.isBroken()) {
      return new Outcome.Exited(RefusalException.STATUS);
    } else if (requiresTasks && !hasTasks(project)) {
      throw noTasks(project);
    }
    return Outcome.SUCCESS;
  }

  /** Whether any source or subproject has a task to list. */
  static boolean hasTasks(Project project) {
    return project.tree().complete().root().isSubmenu() || !Subprojects.of(project).isEmpty();
  }

  /**
   * Refuses a name that would only be passed to a tool, since jog cannot list what may not exist.
   */
  static TaskNode requireKnown(Project project, NameResolver.Match match) {
    String name = match.node().name();
    return project
        .tree()
        .complete()
        .findByName(name)
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(name, null));
  }

  static RefusalException notATask(TaskNode submenu) {
    return new RefusalException(new CliProblem.SubmenuNotATask(submenu.name()));
  }

  static RefusalException noTasks(Project project) {
    List<String> files =
        project.tree().complete().files().stream()
            .map(file -> project.host().displayPath(file.path()))
            .toList();
    List<String> skipped =
        SkippedSources.of(project).kinds().stream().sorted().map(SourceKind::key).toList();
    return new RefusalException(new CliProblem.NoTasks(files, skipped));
  }
}
