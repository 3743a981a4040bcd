package jog.app.cli;

import java.util.List;
import jog.app.workflow.EditorLauncher;
import jog.core.plan.TargetSelector;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** {@code --edit}: opens the named task's definition, or with no name the first file of tasks. */
record EditCommand(List<String> names, RunOptions runOptions) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    return new EditorLauncher(context.app(), runOptions)
        .open(project.host(), names.isEmpty() ? firstFile(project) : definition(context));
  }

  /** A broken file comes first, at its error. */
  private static Location firstFile(Project project) {
    Project all = project.withFallbackSources();
    return all.firstErrorLocation()
        .or(() -> all.tree().files().stream().findFirst().map(file -> Location.of(file.path())))
        .orElseThrow(() -> TaskLookup.noTasks(project));
  }

  private Location definition(CommandContext context) {
    Project project = context.project();
    if (TargetSelector.isPattern(project, names.get(0))) {
      requireNone(names.subList(1, names.size()));
      TargetSelector selector =
          new TargetSelector(project, TaskLookup.namesAsTyped(context), /* runsHooks= */ true);
      if (!selector.add(names.get(0), List.of())) {
        throw selector.noMatch(names.get(0), null);
      }
      return selector.targets().get(0).task().location();
    }
    NameResolver.Match match = TaskLookup.find(context, names);
    requireNone(match.remainingWords());
    TaskNode node = TaskLookup.requireKnown(project, match);
    return node.firstLocation().orElseThrow(() -> TaskLookup.notATask(node));
  }

  private static void requireNone(List<String> extraWords) {
    if (!extraWords.isEmpty()) {
      throw new RefusalException(new CliProblem.UnexpectedArgument(extraWords.get(0), Flag.EDIT));
    }
  }
}
