package jog.tui.menu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jog.core.store.PastRuns;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.tui.widget.FuzzyFilter;

/** The searchable texts of all nodes below a submenu. They are collected on the first search. */
final class SearchIndex {
  private final MenuNode submenu;
  private final PastRuns history;
  private final List<MenuNode> nodes = new ArrayList<>();
  private final List<List<String>> fields = new ArrayList<>();

  SearchIndex(MenuNode submenu, PastRuns history) {
    this.history = history;
    this.submenu = submenu;
  }

  /** The number of nodes; 0 before the first search. */
  int size() {
    return nodes.size();
  }

  /** The node's name without the submenu's, which the breadcrumb already shows. */
  String relativeName(MenuNode node) {
    String prefix = submenu.childPrefix();
    return node.name().startsWith(prefix) && !submenu.name().isEmpty()
        ? node.name().substring(prefix.length())
        : node.name();
  }

  List<MenuNode> search(FuzzyFilter filter) {
    if (nodes.isEmpty()) {
      nodes.addAll(submenu.descendants());
      sortByFrecency();
      for (MenuNode node : nodes) {
        fields.add(fieldsOf(node));
      }
    }
    return filter.apply(nodes, fields);
  }

  /** The filter keeps this order among equal matches. */
  private void sortByFrecency() {
    Map<String, Integer> scores = history.frecencyByTask();
    if (!scores.isEmpty()) {
      nodes.sort(Comparator.comparingInt(node -> -scores.getOrDefault(node.name(), 0)));
    }
  }

  private List<String> fieldsOf(MenuNode node) {
    Metadata metadata = node.metadata();
    return List.of(
        FuzzyFilter.foldCase(relativeName(node)),
        FuzzyFilter.foldCase(String.join(" ", metadata.aliases())),
        FuzzyFilter.foldCase(metadata.description()),
        FuzzyFilter.foldCase(node.task().map(Task::commandLine).orElse("")));
  }
}
