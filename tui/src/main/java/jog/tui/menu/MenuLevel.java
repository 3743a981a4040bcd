package jog.tui.menu;

import java.util.List;
import java.util.Optional;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.ListSelection;
import jog.tui.widget.TextField;

/** One open submenu: its filter, the rows that match, and the selected row. */
record MenuLevel(
    MenuNode node, SearchIndex index, TextField query, List<MenuNode> rows, int selected) {
  /** Opens a submenu, and selects the row that is or contains the named node, or else the first. */
  static MenuLevel of(MenuNode node, String nameToSelect) {
    List<MenuNode> rows = node.children();
    return new MenuLevel(
        node, new SearchIndex(node), TextField.EMPTY, rows, rowToSelect(rows, nameToSelect));
  }

  private static int rowToSelect(List<MenuNode> rows, String name) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isOrContains(name)) {
        return i;
      }
    }
    return 0;
  }

  Optional<MenuNode> selectedNode() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selected));
  }

  boolean isFiltered() {
    return !new FuzzyFilter(query.text()).isEmpty();
  }

  MenuLevel moveSelection(int delta) {
    return new MenuLevel(
        node, index, query, rows, ListSelection.move(selected, delta, rows.size()));
  }

  /** Filters again and selects the best match, unless only the cursor has moved. */
  MenuLevel withQuery(TextField edited) {
    if (edited.text().equals(query.text())) {
      return new MenuLevel(node, index, edited, rows, selected);
    }
    FuzzyFilter filter = new FuzzyFilter(edited.text());
    return new MenuLevel(
        node, index, edited, filter.isEmpty() ? node.children() : index.search(filter), 0);
  }
}
