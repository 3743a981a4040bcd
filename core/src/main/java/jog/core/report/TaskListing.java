package jog.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** The tasks as {@code --list} shows them. */
public final class TaskListing {
  private static final int WIDEST_NAMES = 40;

  private record Row(Line name, Line about) {}

  private final Project project;
  private final boolean showsCommands;

  /**
   * @param documented whether commands stand beside descriptions
   */
  public TaskListing(Project project, boolean showsCommands) {
    this.project = project;
    this.showsCommands = showsCommands;
  }

  /** What stands beside an entry's name. */
  public static Line summary(TaskNode node, boolean documented) {
    Task task = node.listedTask().orElse(null);
    if (task != null) {
      return summary(task, documented);
    }
    int count = node.listedTasks().size();
    return node.metadata().description().isEmpty()
        ? Line.of(count + (count == 1 ? " task" : " tasks"), Style.DIM)
        : Line.of(node.metadata().description().strip().replace('\n', ' '));
  }

  private static Line summary(Task task, boolean documented) {
    if (task.metadata().description().isEmpty()) {
      return Line.of((documented ? "$ " : "") + task.commandLine(), Style.DIM);
    }
    return Line.of(task.summary()).add(documented ? "  $ " + task.commandLine() : "", Style.DIM);
  }

  /** In the form that suits where the output goes. */
  public List<Line> linesFor(Console console, TaskNode top) {
    return console.out().isTerminal() ? tree(top, console.columns().getAsInt()) : flat(top);
  }

  /** For programs: one full name a line, first on its line. */
  public List<Line> flat(TaskNode top) {
    List<Row> rows = new ArrayList<>();
    for (Task task : top.listedTasks()) {
      if (!project.tree().isShadowed(task)) {
        rows.add(new Row(Line.of(task.name()), summary(task, showsCommands)));
      }
    }
    return aligned(rows, column(rows, WIDEST_NAMES), Integer.MAX_VALUE);
  }

  /** For people: a tree under each file's name. */
  public List<Line> tree(TaskNode top, int width) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    List<Row> all = new ArrayList<>();
    for (TaskFile file : project.tree().files()) {
      TaskTree own = new TaskTree(List.of(file));
      List<Row> rows = new ArrayList<>();
      if (top.name().isEmpty()) {
        own.root().listedChildren().forEach(node -> add(rows, node, " ", " "));
      } else {
        own.findByName(top.name())
            .filter(node -> !node.listedTasks().isEmpty())
            .ifPresent(node -> add(rows, node, " ", " "));
      }
      if (!rows.isEmpty()) {
        groups
            .computeIfAbsent(
                file.source() == SourceKind.SAVED
                    ? file.name()
                    : project.host().displayPath(file.path()),
                name -> new ArrayList<>())
            .addAll(rows);
        all.addAll(rows);
      }
    }
    int column = column(all, Math.min(WIDEST_NAMES, width / 2));
    List<Line> lines = new ArrayList<>();
    groups.forEach(
        (file, rows) -> {
          if (!lines.isEmpty()) {
            lines.add(Line.EMPTY);
          }
          lines.add(Line.of(file, Style.BOLD));
          lines.addAll(aligned(rows, column, width));
        });
    return lines;
  }

  private void add(List<Row> rows, TaskNode node, String branch, String stem) {
    boolean runs = node.listedTask().isPresent();
    Line about =
        runs || !node.metadata().description().isEmpty()
            ? summary(node, showsCommands)
            : Line.EMPTY;
    if (node.task().filter(project.tree()::isShadowed).isPresent()) {
      about = Line.of("(shadowed) ", Style.WARNING).add(about);
    }
    List<String> aliases = node.metadata().aliases();
    rows.add(
        new Row(
            Line.of(" " + branch, Style.DIM)
                .add(node.name(), runs ? Style.ACCENT : Style.PLAIN)
                .add(aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")", Style.DIM),
            about));
    List<TaskNode> children = node.listedChildren();
    for (int i = 0; i < children.size(); i++) {
      boolean last = i == children.size() - 1;
      add(rows, children.get(i), stem + (last ? "└ " : "├ "), stem + (last ? "  " : "│ "));
    }
  }

  private static int column(List<Row> rows, int widest) {
    int column = 0;
    for (Row row : rows) {
      int width = row.name.width();
      column = width > widest ? column : Math.max(column, width);
    }
    return column;
  }

  /** A name is never cut, since it has to be typed. */
  private static List<Line> aligned(List<Row> rows, int column, int width) {
    List<Line> lines = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Line name = row.name.padded(column).add("  ");
      lines.add(
          row.about.spans().isEmpty()
              ? row.name
              : name.add(row.about.truncated(width - name.width())));
    }
    return lines;
  }
}
