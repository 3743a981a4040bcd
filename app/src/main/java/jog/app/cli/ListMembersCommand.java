package jog.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.plan.Target;
import jog.core.report.Table;
import jog.core.report.TaskJson;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.workflow.Outcome;

/**
 * Lists the tasks of several members.
 *
 * @param inSingleMember what to do instead where {@code -w} chooses just one; built only then,
 *     since it may refuse flags that a listing ignores
 */
record ListMembersCommand(MemberSelection selection, boolean json, Supplier<Command> inSingleMember)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    List<Member> members = selection.graph(context.project()).select(selection.selectors());
    if (members.size() == 1 && !selection.selectors().isEmpty()) {
      return inSingleMember.get().execute(context.withProject(members.get(0).project()));
    }
    List<Target> targets = new ArrayList<>();
    List<Task> locked = new ArrayList<>();
    for (Member member : members) {
      Project project = member.project();
      project
          .tasksInFileOrder(project.tree().root())
          .forEach(task -> targets.add(new Target(task, List.of(), Optional.of(member))));
      locked.addAll(project.lockedTasks());
      context.app().printProblems(project.problems(), project.host());
    }
    if (json) {
      context.console().out().write(TaskJson.of(targets, locked));
    } else {
      Map<String, String> rows = new LinkedHashMap<>();
      targets.forEach(target -> rows.put(target.label(), target.task().summary()));
      context.console().out().print(Table.of(rows));
    }
    return Outcome.SUCCESS;
  }
}
