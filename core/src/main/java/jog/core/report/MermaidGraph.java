package jog.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.plan.Target;
import jog.core.plan.TaskLink;
import jog.core.source.Project;
import jog.core.task.Task;

/** The links between tasks as a Mermaid flowchart. */
final class MermaidGraph {
  private final Map<String, String> nodeIds = new LinkedHashMap<>();
  private final Set<String> edges = new LinkedHashSet<>();

  MermaidGraph(Project project, List<Task> tasks) {
    for (Task task : tasks) {
      for (TaskLink link : TaskLink.allOf(project, task)) {
        for (Target target : link.targets()) {
          addEdge(task.name(), link.relation(), target.label());
        }
      }
    }
  }

  private void addEdge(String from, TaskLink.Relation relation, String to) {
    edges.add("  " + nodeId(from) + " -->|" + relation.key() + "| " + nodeId(to));
  }

  private String nodeId(String name) {
    return nodeIds.computeIfAbsent(name, unused -> "t" + nodeIds.size());
  }

  boolean isEmpty() {
    return edges.isEmpty();
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of("flowchart LR"));
    nodeIds.forEach(
        (name, id) -> lines.add("  " + id + "[" + MarkdownEscaper.mermaidLabel(name) + "]"));
    lines.addAll(edges);
    return lines;
  }
}
