package jog.tui.menu;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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

  /**
   * A row.
   *
   * @param source present if the row belongs to a fallback source
   */
  record Entry(TaskNode node, Optional<SourceKind> source) {}

  /**
   * A task's claim to a row.
   *
   * @param turn how many tasks of its source come first
   */
  private record Claim(TaskNode task, TaskNode submenu, NameRank rank, int turn) {}

  private TopMenuLayout() {}

  /**
   * Returns the entries in the tree's order.
   *
   * @param otherRows how many rows the menu has besides
   */
  static List<Entry> of(TaskTree tree, int otherRows) {
    List<TaskNode> children = tree.root().listedChildren();
    List<TaskNode> submenus =
        children.stream().filter(child -> isFallbackSubmenu(child, tree)).toList();
    Map<TaskNode, Set<TaskNode>> leftOut =
        leftOut(submenus, FIRST_SCREEN_ROWS - otherRows - children.size());
    List<Entry> entries = new ArrayList<>();
    for (TaskNode child : children) {
      Set<TaskNode> rest = leftOut.get(child);
      if (rest == null) {
        entries.add(new Entry(child, Optional.empty()));
        continue;
      }
      Optional<SourceKind> source = SourceKind.find(child.name());
      // A last task takes the submenu's row.
      boolean fits = rest.size() <= 1;
      tasksIn(child).stream()
          .filter(task -> fits || !rest.contains(task))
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

  /**
   * For each submenu, the tasks that get none of the free rows. Well-known names get theirs first,
   * and then the sources take turns.
   */
  private static Map<TaskNode, Set<TaskNode>> leftOut(List<TaskNode> submenus, int freeRows) {
    Map<TaskNode, Set<TaskNode>> leftOut = new HashMap<>();
    List<Claim> claims = new ArrayList<>();
    for (TaskNode submenu : submenus) {
      leftOut.put(submenu, new HashSet<>(tasksIn(submenu)));
      claims.addAll(claimsOf(submenu));
    }
    claims.sort(
        (first, second) ->
            first.rank().round() != second.rank().round()
                ? Integer.compare(first.rank().round(), second.rank().round())
                : Integer.compare(first.turn(), second.turn()));
    for (Claim claim : claims.subList(0, Math.min(Math.max(freeRows, 0), claims.size()))) {
      Objects.requireNonNull(leftOut.get(claim.submenu())).remove(claim.task());
    }
    return leftOut;
  }

  /** The last task makes no claim, as it needs no row beside the submenu's. */
  private static List<Claim> claimsOf(TaskNode submenu) {
    Map<NameRank, List<TaskNode>> byRank = new EnumMap<>(NameRank.class);
    for (TaskNode task : tasksIn(submenu)) {
      byRank
          .computeIfAbsent(
              NameRank.of(task.task().orElseThrow().shortName()), unused -> new ArrayList<>())
          .add(task);
    }
    List<Claim> claims = new ArrayList<>();
    byRank.forEach(
        (rank, tasks) ->
            tasks.forEach(task -> claims.add(new Claim(task, submenu, rank, claims.size()))));
    return claims.subList(0, Math.max(claims.size() - 1, 0));
  }

  private static List<TaskNode> tasksIn(TaskNode submenu) {
    return submenu.listedDescendants().stream()
        .filter(node -> node.listedTask().isPresent())
        .toList();
  }
}
