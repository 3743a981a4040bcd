package jog.tui.menu;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.task.SourceKind;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;

/**
 * Chooses the top menu's entries. A fallback source's tasks stand there under their full names, as
 * many as fit on a first screen; the rest are in the source's submenu.
 */
final class TopMenuLayout {
  /** The rows of the list on a screen of 24 lines. */
  private static final int FIRST_SCREEN_ROWS = 19;

  /** What a newcomer is usually told to run. */
  private static final Set<String> COMMON_NAMES =
      Set.of(
          "setup",
          "bootstrap",
          "install",
          "sync",
          "configure",
          "dev",
          "run",
          "start",
          "serve",
          "server",
          "up",
          "build",
          "test",
          "tests",
          "pytest",
          "spec",
          "default",
          "verify",
          "package",
          "check",
          "lint");

  /**
   * A row.
   *
   * @param source present if the row belongs to a fallback source
   */
  record Entry(TaskNode node, Optional<SourceKind> source) {}

  private TopMenuLayout() {}

  /**
   * Returns the entries in the tree's order.
   *
   * @param otherRows how many rows the menu has besides
   */
  static List<Entry> of(TaskTree tree, int otherRows) {
    List<TaskNode> children = tree.root().listedChildren();
    Map<TaskNode, List<TaskNode>> tasksBySource = new HashMap<>();
    for (TaskNode child : children) {
      if (isFallbackSubmenu(child, tree)) {
        tasksBySource.put(
            child,
            child.listedDescendants().stream()
                .filter(node -> node.listedTask().isPresent())
                .toList());
      }
    }
    int rowsEach =
        rowsForEach(
            tasksBySource.values(),
            FIRST_SCREEN_ROWS - otherRows - (children.size() - tasksBySource.size()));
    List<Entry> entries = new ArrayList<>();
    for (TaskNode child : children) {
      List<TaskNode> tasks = tasksBySource.get(child);
      if (tasks == null) {
        entries.add(new Entry(child, Optional.empty()));
        continue;
      }
      Optional<SourceKind> source = SourceKind.find(child.name());
      boolean fits = tasks.size() <= rowsEach;
      (fits ? tasks : mostCommon(tasks, rowsEach - 1))
          .forEach(task -> entries.add(new Entry(task, source)));
      if (!fits) {
        entries.add(new Entry(child, source));
      }
    }
    return entries;
  }

  /** A submenu that a primary source has tasks in too stays as it is. */
  private static boolean isFallbackSubmenu(TaskNode node, TaskTree tree) {
    return tree.primary().findByName(node.name()).isEmpty()
        && SourceKind.hasFallbackPrefix(node.name() + ":");
  }

  /** The most rows that a source may take, so that all together need no more than there are. */
  private static int rowsForEach(Collection<List<TaskNode>> sources, int available) {
    for (int each = available; each > 1; each--) {
      int total = 0;
      for (List<TaskNode> tasks : sources) {
        total += Math.min(tasks.size(), each);
      }
      if (total <= available) {
        return each;
      }
    }
    return 1;
  }

  /** Those with common names, then the earliest, in their own order. */
  private static List<TaskNode> mostCommon(List<TaskNode> tasks, int count) {
    Set<TaskNode> chosen =
        tasks.stream()
            .sorted(Comparator.comparingInt(TopMenuLayout::rank))
            .limit(count)
            .collect(Collectors.toSet());
    return tasks.stream().filter(chosen::contains).toList();
  }

  private static int rank(TaskNode node) {
    String name =
        node.task().orElseThrow().shortName().toLowerCase(Locale.ROOT).replaceFirst("\\.\\w+$", "");
    if (COMMON_NAMES.contains(name)) {
      return 0;
    }
    return COMMON_NAMES.contains(node.label()) ? 1 : 2;
  }
}
