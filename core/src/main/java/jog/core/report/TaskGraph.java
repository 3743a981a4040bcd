package jog.core.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jog.core.report.calls.Call;
import jog.core.report.calls.Callee;
import jog.core.report.calls.Outlines;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** What needs and calls what, for {@code --graph} and {@code --docs}. */
final class TaskGraph {
  /** One task's use of another. */
  record Edge(Call.Relation relation, Callee to) {}

  private final Project project;
  private final Map<String, List<Edge>> edgesByKey = new HashMap<>();

  TaskGraph(Project project) {
    this.project = project;
  }

  List<Edge> edgesOf(Callee from) {
    return edgesByKey.computeIfAbsent(
        from.key(),
        unused ->
            Outlines.edges(from).stream()
                .map(call -> new Edge(call.relation(), Objects.requireNonNull(call.callee())))
                .toList());
  }

  /** The task's name, and its file too unless that name leads to it in this project. */
  String name(Callee callee) {
    Task task = callee.task();
    boolean isOwn =
        project
            .tree()
            .findByName(task.name())
            .flatMap(TaskNode::taskToRun)
            .map(own -> own.location().equals(task.location()))
            .orElse(false);
    if (isOwn) {
      return task.name();
    }
    Path file = task.location().file();
    return task.name() + " (" + project.root().relativize(file).toString().replace('\\', '/') + ")";
  }
}
