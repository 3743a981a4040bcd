package jog.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.Table;
import jog.core.report.TaskJson;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;

/**
 * Lists the tasks of several members.
 *
 * @param submenuPath the submenu to list in each; empty for all tasks
 * @param inSingleMember what to do instead where {@code -w} chooses just one; built only then,
 *     since it may refuse flags that a listing ignores
 */
record ListMembersCommand(
    MemberSelection selection,
    List<String> submenuPath,
    boolean json,
    boolean showsCommands,
    Supplier<Command> inSingleMember)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    MemberGraph graph = selection.graph(context.project());
    List<Member> members = graph.select(selection.selectors());
    if (members.size() == 1 && !selection.selectors().isEmpty()) {
      return inSingleMember.get().execute(context.withProject(members.get(0).project()));
    }
    context.printProblems(graph.warnings());
    List<Target> targets = new ArrayList<>();
    List<Task> locked = new ArrayList<>();
    for (Member member : members) {
      Project project = member.project().withFallbackSources();
      tasksIn(project)
          .forEach(task -> targets.add(new Target(task, List.of(), Optional.of(member))));
      locked.addAll(project.lockedTasks());
      context.app().printProblems(project.problems(), project.host());
    }
    if (targets.isEmpty() && !submenuPath.isEmpty()) {
      throw new RefusalException(new CliProblem.NoMemberHasTask(String.join(":", submenuPath)));
    } else if (json) {
      context.console().out().write(TaskJson.of(targets, locked));
    } else {
      Map<String, String> rows = new LinkedHashMap<>();
      targets.forEach(target -> rows.put(target.label(), summary(target.task())));
      context.console().out().print(Table.of(rows));
    }
    return Outcome.SUCCESS;
  }

  private List<Task> tasksIn(Project project) {
    Optional<TaskNode> top =
        submenuPath.isEmpty()
            ? Optional.of(project.tree().root())
            : NameResolver.withoutPrefixes(project.tree())
                .find(String.join(":", submenuPath))
                .map(node -> project.tree().submenu(node.name()));
    return top.map(project::tasksInFileOrder).orElse(List.of());
  }

  private String summary(Task task) {
    return showsCommands && !task.metadata().description().isEmpty()
        ? task.summary() + "  $ " + task.commandLine()
        : task.summary();
  }
}
