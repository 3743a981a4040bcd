package jog.core.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.report.calls.Call;
import jog.core.report.calls.Callee;
import jog.core.source.Project;
import jog.core.task.Task;

/** What needs and calls what, as a Mermaid flowchart. */
final class MermaidGraph {
  /** Mermaid refuses to draw more. */
  static final int MAX_EDGES = 500;

  private final Map<String, String> nodeIds = new LinkedHashMap<>();
  private final Set<String> edges = new LinkedHashSet<>();
  private boolean isCut;

  MermaidGraph(Project project, List<Task> tasks) {
    TaskGraph graph = new TaskGraph(project);
    Deque<Callee> pending = new ArrayDeque<>();
    Set<String> seen = new HashSet<>();
    tasks.forEach(task -> pending.add(new Callee(project, task)));
    while (!pending.isEmpty() && !isCut) {
      Callee from = pending.removeFirst();
      if (seen.add(from.key())) {
        for (TaskGraph.Edge edge : graph.edgesOf(from)) {
          if (PersonalTaskFilter.isShared(project, edge.to().task())) {
            addEdge(graph.name(from), edge.relation(), graph.name(edge.to()));
            pending.add(edge.to());
          }
        }
      }
    }
  }

  private void addEdge(String from, Call.Relation relation, String to) {
    isCut = edges.size() == MAX_EDGES;
    if (!isCut) {
      edges.add("  " + nodeId(from) + " -->|" + relation.key() + "| " + nodeId(to));
    }
  }

  /** Whether edges were left out. */
  boolean isCut() {
    return isCut;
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
