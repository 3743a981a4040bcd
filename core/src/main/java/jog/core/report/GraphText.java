package jog.core.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.report.calls.Callee;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.text.Line;
import jog.core.text.Style;

/** Draws what needs and calls what as trees, for {@code --graph}. */
public final class GraphText {
  static final int MAX_DEPTH = 30;
  static final int MAX_LINES = 20_000;

  private final Project project;
  private final TaskGraph graph;
  private final Set<String> shown = new HashSet<>();

  /** The names of the tasks that lead to the one being drawn, by their keys. */
  private final Map<String, String> callers = new LinkedHashMap<>();

  /** The tasks that stood too deep, and get a tree of their own. */
  private final Deque<Callee> postponed = new ArrayDeque<>();

  private final List<Line> lines = new ArrayList<>();
  private int lineCount;

  private GraphText(Project project) {
    this.project = project;
    this.graph = new TaskGraph(project);
  }

  /** The tree below one task. */
  public static List<Line> of(Project project, Task task) {
    GraphText text = new GraphText(project);
    text.addTree(new Callee(project, task));
    return text.lines;
  }

  /**
   * A tree for each task that no other leads to, and then the names of those with no part in any.
   */
  public static List<Line> of(Project project, List<Task> tasks) {
    GraphText text = new GraphText(project);
    text.addTrees(tasks.stream().map(task -> new Callee(project, task)).toList());
    return text.lines;
  }

  private void addTrees(List<Callee> tasks) {
    Set<String> reached = new HashSet<>();
    int edgeCount = 0;
    for (int i = 0; i < tasks.size() && edgeCount < MAX_LINES; i++) {
      List<TaskGraph.Edge> edges = graph.edgesOf(tasks.get(i));
      edges.forEach(edge -> reached.add(edge.to().key()));
      edgeCount += edges.size();
    }
    // The second round is for the cycles that nothing leads to.
    for (boolean takesReached : List.of(false, true)) {
      for (Callee task : tasks) {
        if (lineCount >= MAX_LINES) {
          lines.add(Line.of("… and more; name a task to see its tree", Style.DIM));
          return;
        } else if ((takesReached || !reached.contains(task.key()))
            && !shown.contains(task.key())
            && !graph.edgesOf(task).isEmpty()) {
          addTree(task);
        }
      }
    }
    List<String> alone =
        tasks.stream().filter(task -> !shown.contains(task.key())).map(graph::name).toList();
    if (!alone.isEmpty()) {
      separate();
      lines.add(Line.of("on their own: ", Style.DIM).add(String.join(", ", alone)));
    }
  }

  private void addTree(Callee root) {
    postponed.add(root);
    while (!postponed.isEmpty() && lineCount < MAX_LINES) {
      Callee task = postponed.removeFirst();
      if (!shown.contains(task.key())) {
        separate();
        lines.addAll(tree(Line.of(task.task().name(), Style.BOLD), task));
      }
    }
  }

  private void separate() {
    if (!lines.isEmpty()) {
      lines.add(Line.EMPTY);
    }
  }

  private List<Line> tree(Line title, Callee task) {
    lineCount++;
    String key = task.key();
    if (callers.containsKey(key)) {
      return List.of(title.add(Branches.cycle(callers, key)));
    }
    List<TaskGraph.Edge> edges = graph.edgesOf(task);
    if (!edges.isEmpty() && shown.contains(key)) {
      return List.of(title.add("  as above", Style.DIM));
    } else if (!edges.isEmpty() && callers.size() >= MAX_DEPTH) {
      postponed.add(task);
      return List.of(title.add("  as below", Style.DIM));
    }
    shown.add(key);
    callers.put(key, task.task().name());
    List<List<Line>> branches = new ArrayList<>();
    for (TaskGraph.Edge edge : edges) {
      if (lineCount >= MAX_LINES) {
        branches.add(
            List.of(Line.of("… " + (edges.size() - branches.size()) + " more", Style.DIM)));
        break;
      }
      Line name =
          Line.of(edge.relation().key() + " ", Style.DIM)
              .add(edge.to().task().name(), Style.ACCENT);
      branches.add(tree(name, edge.to()));
    }
    callers.remove(key);
    List<Line> tree = new ArrayList<>();
    tree.add(
        title.add("  " + ProblemText.location(task.task().location(), project.host()), Style.DIM));
    tree.addAll(Branches.of(branches));
    return tree;
  }
}
