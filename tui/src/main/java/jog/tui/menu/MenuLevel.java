package jog.tui.menu;

import java.util.List;
import java.util.Optional;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/**
 * One open submenu: its filter, the rows that match, and the selected row.
 *
 * @param entries the rows without a filter
 */
record MenuLevel(
    MenuNode node,
    List<MenuNode> entries,
    SearchIndex index,
    TextField query,
    List<MenuNode> rows,
    ListPosition position) {
  /** Opens a submenu, and selects the row that is or contains the named node, or else the first. */
  static MenuLevel of(MenuModel model, MenuNode node, String nameToSelect) {
    List<MenuNode> entries = model.entriesOf(node);
    return new MenuLevel(
            node,
            entries,
            new SearchIndex(node, model.history()),
            TextField.EMPTY,
            entries,
            ListPosition.at(0))
        .selecting(nameToSelect);
  }

  /** Selects the row that is the named node, or else contains it; with neither, nothing changes. */
  MenuLevel selecting(String name) {
    int container = -1;
    for (int i = 0; i < rows.size() && !name.isEmpty(); i++) {
      if (rows.get(i).name().equals(name)) {
        return at(ListPosition.at(i));
      } else if (container < 0 && !rows.get(i).isRecent() && rows.get(i).isOrContains(name)) {
        container = i;
      }
    }
    return container < 0 ? this : at(ListPosition.at(container));
  }

  int selected() {
    return position.selected();
  }

  Optional<MenuNode> selectedNode() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selected()));
  }

  boolean isFiltered() {
    return !new FuzzyFilter(query.text()).isEmpty();
  }

  /** As "matches/all". A recent task counts once. */
  String count() {
    if (isFiltered()) {
      return rows.size() + "/" + index.size();
    }
    long count = rows.size() - rows.stream().takeWhile(MenuNode::isRecent).count();
    return count + "/" + count;
  }

  MenuLevel at(ListPosition moved) {
    return new MenuLevel(node, entries, index, query, rows, moved);
  }

  /** Filters again and selects the best match, unless only the cursor has moved. */
  MenuLevel withQuery(TextField edited) {
    if (edited.text().equals(query.text())) {
      return new MenuLevel(node, entries, index, edited, rows, position);
    }
    FuzzyFilter filter = new FuzzyFilter(edited.text());
    return new MenuLevel(
        node,
        entries,
        index,
        edited,
        filter.isEmpty() ? entries : index.search(filter),
        ListPosition.at(0));
  }
}
