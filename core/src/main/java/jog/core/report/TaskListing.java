package jog.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.plan.Target;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.task.Sections;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders tasks for {@code --list}. */
public final class TaskListing {
  private static final int MAX_NAME_WIDTH = 40;

  private record Row(Line name, Line summary, boolean isHeading) {
    Row(Line name, Line summary) {
      this(name, summary, false);
    }
  }

  private final Project project;
  private final boolean showsCommands;

  /**
   * Prepares to list a project's tasks.
   *
   * @param showsCommands whether a task's command follows its description
   */
  public TaskListing(Project project, boolean showsCommands) {
    this.project = project;
    this.showsCommands = showsCommands;
  }

  /** The text beside an entry's name: its description, else its command or its number of tasks. */
  public static Line summary(TaskNode node, boolean showsCommands) {
    Task task = node.listedTask().orElse(null);
    if (task != null) {
      return summary(task, showsCommands);
    }
    int count = node.listedTasks().size();
    return node.metadata().description().isEmpty()
        ? Line.of(count + (count == 1 ? " task" : " tasks"), Style.DIM)
        : Line.of(node.metadata().description().strip().replace('\n', ' '));
  }

  private static Line summary(Task task, boolean showsCommands) {
    if (task.metadata().description().isEmpty()) {
      return Line.of((showsCommands ? "$ " : "") + task.commandLine(), Style.DIM);
    }
    return Line.of(task.summary()).add(showsCommands ? "  $ " + task.commandLine() : "", Style.DIM);
  }

  /** A tree for a terminal, and otherwise a flat list. */
  public List<Line> linesFor(Console console, TaskNode top) {
    return console.out().isTerminal() ? tree(top, console.columns().getAsInt()) : flat(top);
  }

  /** A line for each task, which starts with its full name so that programs can read it. */
  public List<Line> flat(TaskNode top) {
    List<Row> rows = new ArrayList<>();
    for (Task task : top.listedTasks()) {
      if (!project.tree().isShadowed(task)) {
        Line summary = summary(task, showsCommands);
        String section = task.metadata().section();
        rows.add(
            new Row(
                Line.of(task.name()),
                section.isEmpty() ? summary : summary.add("  [" + section + "]", Style.DIM)));
      }
    }
    if (top.name().isEmpty()) {
      for (Target target : SubprojectTasks.of(project)) {
        rows.add(new Row(Line.of(target.label()), summary(target.task(), showsCommands)));
      }
    }
    return align(rows, nameWidth(rows, MAX_NAME_WIDTH), Integer.MAX_VALUE);
  }

  /** A tree of tasks under the name of each file. */
  public List<Line> tree(TaskNode top, int width) {
    Map<String, List<Row>> rowsByHeading = new LinkedHashMap<>();
    List<Row> allRows = new ArrayList<>();
    for (TaskFile file : project.tree().files()) {
      List<Row> rows = treeRows(file, top);
      if (!rows.isEmpty()) {
        rowsByHeading.computeIfAbsent(heading(file), unused -> new ArrayList<>()).addAll(rows);
        allRows.addAll(rows);
      }
    }
    List<Row> subprojects = top.name().isEmpty() ? subprojectRows() : List.of();
    if (!subprojects.isEmpty()) {
      rowsByHeading.put("Subprojects", subprojects);
      allRows.addAll(subprojects);
    }
    int nameWidth = nameWidth(allRows, Math.min(MAX_NAME_WIDTH, width / 2));
    List<Line> lines = new ArrayList<>();
    for (Map.Entry<String, List<Row>> section : rowsByHeading.entrySet()) {
      if (!lines.isEmpty()) {
        lines.add(Line.EMPTY);
      }
      lines.add(Line.of(section.getKey(), Style.BOLD));
      lines.addAll(align(section.getValue(), nameWidth, width));
    }
    return lines;
  }

  private List<Row> subprojectRows() {
    List<Row> rows = new ArrayList<>();
    for (Member subproject : Subprojects.of(project)) {
      List<String> names =
          SubprojectTasks.of(subproject).stream().map(Task::shortName).distinct().toList();
      rows.add(
          new Row(Line.of("  " + subproject.name()), Line.of(String.join(", ", names), Style.DIM)));
    }
    return rows;
  }

  private String heading(TaskFile file) {
    return file.source() == SourceKind.SAVED
        ? file.name()
        : project.host().displayPath(file.path());
  }

  /** The rows for one file's entries at and below a node, shadowed ones included. */
  private List<Row> treeRows(TaskFile file, TaskNode top) {
    TaskTree fileTree = new TaskTree(List.of(file));
    List<Row> rows = new ArrayList<>();
    if (top.name().isEmpty() && file.source().isFallback()) {
      fileTree
          .root()
          .listedTasks()
          .forEach(task -> rows.add(treeRow(fileTree.submenu(task.name()), " ")));
    } else if (top.name().isEmpty()) {
      Sections.group(fileTree.root().listedChildren(), TaskNode::section)
          .forEach((section, nodes) -> addSection(rows, section, nodes));
    } else {
      fileTree
          .findByName(top.name())
          .filter(node -> !node.listedTasks().isEmpty())
          .ifPresent(node -> addSubtree(rows, node, " ", " "));
    }
    return rows;
  }

  private void addSection(List<Row> rows, String section, List<TaskNode> nodes) {
    if (!section.isEmpty()) {
      rows.add(new Row(Line.of(" " + section, Style.BOLD), Line.EMPTY, /* isHeading= */ true));
    }
    nodes.forEach(node -> addSubtree(rows, node, " ", " "));
  }

  private void addSubtree(List<Row> rows, TaskNode node, String prefix, String childIndent) {
    rows.add(treeRow(node, prefix));
    List<TaskNode> children = node.listedChildren();
    for (int i = 0; i < children.size(); i++) {
      boolean isLast = i == children.size() - 1;
      addSubtree(
          rows,
          children.get(i),
          childIndent + (isLast ? "└ " : "├ "),
          childIndent + (isLast ? "  " : "│ "));
    }
  }

  private Row treeRow(TaskNode node, String prefix) {
    boolean isTask = node.listedTask().isPresent();
    Line summary =
        isTask || !node.metadata().description().isEmpty()
            ? summary(node, showsCommands)
            : Line.EMPTY;
    if (node.task().filter(project.tree()::isShadowed).isPresent()) {
      summary = Line.of("(shadowed) ", Style.WARNING).add(summary);
    }
    List<String> aliases = node.metadata().aliases();
    Line name =
        Line.of(" " + prefix, Style.DIM)
            .add(node.name(), isTask ? Style.ACCENT : Style.PLAIN)
            .add(aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")", Style.DIM);
    return new Row(name, summary);
  }

  /** The width of the widest name that is within the limit. */
  private static int nameWidth(List<Row> rows, int limit) {
    int widest = 0;
    for (Row row : rows) {
      int width = row.name.width();
      if (width <= limit && !row.isHeading) {
        widest = Math.max(widest, width);
      }
    }
    return widest;
  }

  /** Aligns and truncates the summaries. A name is never cut, since it has to be typed. */
  private static List<Line> align(List<Row> rows, int nameWidth, int width) {
    List<Line> lines = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Line name = row.name.padded(nameWidth).add("  ");
      lines.add(
          row.summary.spans().isEmpty()
              ? row.name
              : name.add(row.summary.truncated(width - name.width())));
    }
    return lines;
  }
}
