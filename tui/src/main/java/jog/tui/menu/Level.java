package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.ask.Place;
import jog.core.task.About;
import jog.core.task.Task;
import jog.tui.widget.Editor;
import jog.tui.widget.Filter;
import jog.tui.widget.Layout;

/** One open submenu: what it shows under its filter, and what is selected. */
record Level(Place place, Subtree subtree, Editor query, List<Place> rows, int selected) {
  /** All that lies below a submenu, gathered when it is first searched. */
  static final class Subtree {
    private final Place top;
    private final List<Place> places = new ArrayList<>();
    private final List<List<String>> fields = new ArrayList<>();

    Subtree(Place top) {
      this.top = top;
    }

    int size() {
      return places.size();
    }

    /** A place's name, less the part that the breadcrumb shows. */
    String nameOf(Place place) {
      String prefix = top.name() + (top.isMember() ? "#" : ":");
      return place.name().startsWith(prefix) && !top.name().isEmpty()
          ? place.name().substring(prefix.length())
          : place.name();
    }

    List<Place> matching(Filter filter) {
      if (places.isEmpty()) {
        places.addAll(top.descendants());
        for (Place place : places) {
          About about = place.about();
          fields.add(
              List.of(
                  Filter.folded(nameOf(place)),
                  Filter.folded(String.join(" ", about.aliases())),
                  Filter.folded(about.description()),
                  Filter.folded(place.task().map(Task::commandLine).orElse(""))));
        }
      }
      return filter.apply(places, fields);
    }
  }

  /**
   * @param wanted the name of the entry to select, or of one below it
   */
  static Level of(Place place, String wanted) {
    List<Place> rows = place.children();
    int selected = 0;
    while (selected < rows.size() && !rows.get(selected).leadsTo(wanted)) {
      selected++;
    }
    return new Level(
        place, new Subtree(place), Editor.EMPTY, rows, selected == rows.size() ? 0 : selected);
  }

  Optional<Place> current() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(selected));
  }

  boolean isFiltered() {
    return !new Filter(query.text()).isEmpty();
  }

  Level moved(int by) {
    return new Level(place, subtree, query, rows, Layout.moved(selected, by, rows.size()));
  }

  Level typed(Editor changed) {
    if (changed.text().equals(query.text())) {
      return new Level(place, subtree, changed, rows, selected);
    }
    Filter filter = new Filter(changed.text());
    return new Level(
        place, subtree, changed, filter.isEmpty() ? place.children() : subtree.matching(filter), 0);
  }
}
