package jog.tui.menu;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jog.core.host.BackgroundTask;
import jog.core.store.PastRuns;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.tui.widget.FuzzyFilter;

/**
 * The searchable texts of all nodes below a submenu. They are collected on the first search, unless
 * {@link #prepareInBackground} has done it.
 */
final class SearchIndex {
  private static final int MIN_NODES_FOR_WARM_UP = 1000;

  /** Common letters, so that scoring and sorting are compiled before the user types. */
  private static final List<String> WARM_UP_QUERIES = List.of("t", "e", "te 1");

  private final MenuNode submenu;
  private final PastRuns history;
  private List<MenuNode> nodes = List.of();
  private List<List<String>> fields = List.of();

  SearchIndex(MenuNode submenu, PastRuns history) {
    this.history = history;
    this.submenu = submenu;
  }

  /**
   * Collects the texts on another thread, and warms up the filter if they are many, so that the
   * first key need not wait. Members are left to the first search, since their files can be read on
   * one thread only.
   */
  void prepareInBackground() {
    if (submenu.hasOnlyLoadedTasks()) {
      BackgroundTask.start(
          () -> {
            if (collect() > MIN_NODES_FOR_WARM_UP) {
              WARM_UP_QUERIES.forEach(query -> search(new FuzzyFilter(query)));
            }
          });
    }
  }

  /** The number of nodes; 0 before the first search. */
  synchronized int size() {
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
    collect();
    return filter.apply(nodes, fields);
  }

  /** Returns the number of nodes. Neither list changes afterwards. */
  private synchronized int collect() {
    if (nodes.isEmpty()) {
      List<MenuNode> sorted = byFrecency(submenu.descendants());
      fields = sorted.stream().map(this::fieldsOf).toList();
      nodes = sorted;
    }
    return nodes.size();
  }

  /** The filter keeps this order among equal matches. */
  private List<MenuNode> byFrecency(List<MenuNode> all) {
    Map<String, Integer> scores = history.frecencyByTask();
    if (!scores.isEmpty()) {
      all.sort(Comparator.comparingInt(node -> -scores.getOrDefault(node.name(), 0)));
    }
    return all;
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
