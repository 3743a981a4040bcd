package jog.tui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;
import jog.tui.widget.ListSelection;
import jog.tui.widget.TextField;

/**
 * Picks one of the REPL's earlier lines.
 *
 * @param lines each line once, the latest first
 * @param matches the lines that match the query, the best first
 */
record HistorySearchPage(List<String> lines, TextField query, List<String> matches, int selected)
    implements Page<Optional<String>> {
  /** The header, the filter, a rule and the footer. */
  private static final int ROWS_AROUND_LIST = 4;

  /** Starts with the typed text as the query. The history has its oldest line first. */
  static HistorySearchPage of(List<String> history, String typed) {
    List<String> latestFirst = new ArrayList<>(history);
    Collections.reverse(latestFirst);
    return filtered(
        List.copyOf(new LinkedHashSet<>(latestFirst)), TextField.of(typed.replace('\n', ' ')));
  }

  private static HistorySearchPage filtered(List<String> lines, TextField query) {
    List<List<String>> fields =
        lines.stream().map(line -> List.of(FuzzyFilter.foldCase(line))).toList();
    return new HistorySearchPage(
        lines, query, new FuzzyFilter(query.text()).apply(lines, fields), 0);
  }

  @Override
  public Transition<Optional<String>> update(KeyEvent event, Size size) {
    if (event.key() == Key.ESCAPE || event.isCancel()) {
      return new Transition.Done<>(Optional.empty());
    } else if (event.key() == Key.ENTER || event.key() == Key.TAB) {
      return matches.isEmpty() ? this : new Transition.Done<>(Optional.of(matches.get(selected)));
    }
    int delta = event.isCtrl("r") ? 1 : event.rowDelta(listHeight(size));
    if (delta != 0) {
      return new HistorySearchPage(
          lines, query, matches, ListSelection.move(selected, delta, matches.size()));
    }
    TextField edited = query.update(event);
    return edited.text().equals(query.text())
        ? new HistorySearchPage(lines, edited, matches, selected)
        : filtered(lines, edited);
  }

  @Override
  public Frame view(Size size) {
    int width = size.columns();
    TextField.View typed = Layout.field(query, "", matches.size() + "/" + lines.size(), width);
    List<Line> screen = new ArrayList<>();
    screen.add(Layout.header(List.of("Earlier lines"), /* dryRun= */ false, "", width));
    screen.add(typed.line());
    screen.add(Layout.rule(width));
    screen.addAll(Layout.window(rows(size), 0, listHeight(size)));
    KeyHint back = new KeyHint("esc", "back");
    screen.add(
        Layout.footer(
            width,
            matches.isEmpty()
                ? List.of(back)
                : List.of(new KeyHint("enter", "put on the line"), back)));
    return new Frame(screen, typed.cursor(), 1);
  }

  private List<Line> rows(Size size) {
    if (matches.isEmpty()) {
      return List.of(
          Line.of(
              lines.isEmpty() ? "   No line has run here yet." : "   Nothing matches.", Style.DIM));
    }
    FuzzyFilter filter = new FuzzyFilter(query.text());
    int height = listHeight(size);
    int first = ListSelection.firstVisible(selected, matches.size(), height);
    List<Line> rows = new ArrayList<>();
    for (int i = first; i < Math.min(matches.size(), first + height); i++) {
      Line text =
          Line.of(
              matches.get(i).replace("\n", " ↵ "), i == selected ? Style.HIGHLIGHT : Style.PLAIN);
      rows.add(
          Layout.pointer(i == selected)
              .add(filter.highlightName(text))
              .truncated(size.columns() - 1));
    }
    return rows;
  }

  private static int listHeight(Size size) {
    return Math.max(1, size.rows() - ROWS_AROUND_LIST);
  }
}
