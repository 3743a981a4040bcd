package jog.app.cli;

import java.util.List;
import java.util.Optional;
import jog.core.report.GraphText;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.TaskNode;
import jog.core.workflow.Outcome;

/** {@code --graph}: draws what needs and calls what, below the named task or for all tasks. */
record GraphCommand(List<String> names) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    TaskNode top = project.tree().complete().root();
    if (!names.isEmpty()) {
      Optional<Member> subproject =
          TaskLookup.findSubproject(project, TaskLookup.namesAsTyped(context), names);
      if (subproject.isPresent()) {
        return new GraphCommand(names.subList(1, names.size()))
            .execute(context.withProject(subproject.get().project()));
      }
      top = TaskLookup.requireKnown(project, TaskLookup.find(context, names));
    }
    Project all = project.withFallbackSources();
    context
        .console()
        .printWrapped(
            top.task().isPresent()
                ? GraphText.of(all, top.task().get())
                : GraphText.of(all, top.listedTasks()));
    context.printProblems(all.problems());
    return TaskLookup.outcomeOfListing(all, /* requiresTasks= */ true);
  }
}
