package jog.core.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskTree;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** The tasks as {@code --list} shows them. */
public final class Listing {
  private static final int WIDEST_NAMES = 40;

  private record Row(Line name, Line about) {}

  private final Project project;
  private final boolean documented;

  /**
   * @param documented whether commands stand beside descriptions
   */
  public Listing(Project project, boolean documented) {
    this.project = project;
    this.documented = documented;
  }

  /** What stands beside an entry's name. */
  public static Line about(Entry entry, boolean documented) {
    Task task = entry.listedTask().orElse(null);
    if (task != null) {
      return about(task, documented);
    }
    int count = entry.tasks().size();
    return entry.about().description().isEmpty()
        ? Line.of(count + (count == 1 ? " task" : " tasks"), Style.DIM)
        : Line.of(entry.about().description().strip().replace('\n', ' '));
  }

  private static Line about(Task task, boolean documented) {
    if (task.about().description().isEmpty()) {
      return Line.of((documented ? "$ " : "") + task.commandLine(), Style.DIM);
    }
    return Line.of(task.summary()).add(documented ? "  $ " + task.commandLine() : "", Style.DIM);
  }

  /** In the form that suits where the output goes. */
  public List<Line> on(Console console, Entry top) {
    return console.out().isTerminal() ? tree(top, console.columns().getAsInt()) : flat(top);
  }

  /** For programs: one full name a line, first on its line. */
  public List<Line> flat(Entry top) {
    List<Row> rows = new ArrayList<>();
    for (Task task : top.tasks()) {
      if (!project.tree().isShadowed(task)) {
        rows.add(new Row(Line.of(task.name()), about(task, documented)));
      }
    }
    return aligned(rows, column(rows, WIDEST_NAMES), Integer.MAX_VALUE);
  }

  /** For people: a tree under each file's name. */
  public List<Line> tree(Entry top, int width) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    List<Row> all = new ArrayList<>();
    for (TaskFile file : project.tree().files()) {
      TaskTree own = new TaskTree(List.of(file));
      List<Row> rows = new ArrayList<>();
      if (top.name().isEmpty()) {
        own.root().listed().forEach(entry -> add(rows, entry, " ", " "));
      } else {
        own.named(top.name())
            .filter(entry -> !entry.tasks().isEmpty())
            .ifPresent(entry -> add(rows, entry, " ", " "));
      }
      if (!rows.isEmpty()) {
        groups
            .computeIfAbsent(
                file.source() == Source.SAVED ? file.name() : project.host().shown(file.path()),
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

  private void add(List<Row> rows, Entry entry, String branch, String stem) {
    boolean runs = entry.listedTask().isPresent();
    Line about =
        runs || !entry.about().description().isEmpty() ? about(entry, documented) : Line.EMPTY;
    if (entry.task().filter(project.tree()::isShadowed).isPresent()) {
      about = Line.of("(shadowed) ", Style.NOTICE).add(about);
    }
    List<String> aliases = entry.about().aliases();
    rows.add(
        new Row(
            Line.of(" " + branch, Style.DIM)
                .add(entry.name(), runs ? Style.ACCENT : Style.PLAIN)
                .add(aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")", Style.DIM),
            about));
    List<Entry> children = entry.listed();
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
          row.about.spans().isEmpty() ? row.name : name.add(row.about.cut(width - name.width())));
    }
    return lines;
  }
}
