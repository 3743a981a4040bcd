package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** One open submenu: what it shows under its filter, and what is selected. */
record MenuLevel(
    MenuNode node, Subtree subtree, TextField query, List<MenuNode> rows, int selected) {
  /** All that lies below a submenu, gathered when it is first searched. */
  static final class Subtree {
    private final MenuNode top;
    private final List<MenuNode> places = new ArrayList<>();
    private final List<List<String>> fields = new ArrayList<>();

    Subtree(MenuNode top) {
      this.top = top;
    }

    int size() {
      return places.size();
    }

    /** A place's name, less the part that the breadcrumb shows. */
    String nameOf(MenuNode node) {
      String prefix = top.name() + (top.isMember() ? "#" : ":");
      return node.name().startsWith(prefix) && !top.name().isEmpty()
          ? node.name().substring(prefix.length())
          : node.name();
    }

    List<MenuNode> matching(FuzzyFilter filter) {
      if (places.isEmpty()) {
        places.addAll(top.descendants());
        for (MenuNode node : places) {
          Metadata metadata = node.metadata();
          fields.add(
              List.of(
                  FuzzyFilter.folded(nameOf(node)),
                  FuzzyFilter.folded(String.join(" ", metadata.aliases())),
                  FuzzyFilter.folded(metadata.description()),
                  FuzzyFilter.folded(node.task().map(Task::commandLine).orElse(""))));
        }
      }
      return filter.apply(places, fields);
    }
  }

  /**
   * @param wanted the name of the entry to select, or of one below it
   */
  static MenuLevel of(MenuNode node, String wanted) {
    List<MenuNode> rows = node.children();
    int selected = 0;
    while (selected < rows.size() && !rows.get(selected).leadsTo(wanted)) {
      selected++;
    }
    return new MenuLevel(
        node, new Subtree(node), TextField.EMPTY, rows, selected == rows.size() ? 0 : selected);
  }

  Optional<MenuNode> current() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selected));
  }

  boolean isFiltered() {
    return !new FuzzyFilter(query.text()).isEmpty();
  }

  MenuLevel moved(int by) {
    return new MenuLevel(node, subtree, query, rows, Layout.moved(selected, by, rows.size()));
  }

  MenuLevel typed(TextField changed) {
    if (changed.text().equals(query.text())) {
      return new MenuLevel(node, subtree, changed, rows, selected);
    }
    FuzzyFilter filter = new FuzzyFilter(changed.text());
    return new MenuLevel(
        node, subtree, changed, filter.isEmpty() ? node.children() : subtree.matching(filter), 0);
  }
}
