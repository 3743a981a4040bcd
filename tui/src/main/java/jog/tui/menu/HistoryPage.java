package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.host.Host;
import jog.core.plan.CommandLineWriter;
import jog.core.problem.RefusalException;
import jog.core.report.HistoryText;
import jog.core.store.LastRun;
import jog.core.store.PastRun;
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
import jog.tui.widget.ListPosition;
import jog.tui.widget.NoticePage;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * Lists the project's runs, the latest first, to repeat one.
 *
 * @param back where Esc leads
 * @param matches the runs that match the query
 */
public record HistoryPage(
    MenuModel model,
    Transition<Optional<MenuChoice>> back,
    TextField query,
    List<PastRun> matches,
    ListPosition position)
    implements Page<Optional<MenuChoice>> {

  /** The header, the filter and a rule. */
  private static final int LIST_TOP = 3;

  private static final int DETAIL_ROWS = 5;
  private static final int MIN_ROWS_FOR_DETAILS = 16;
  private static final int AGE_WIDTH = 10;

  /** The page for {@code --history}. */
  public static HistoryPage of(MenuModel model) {
    return of(model, Menu.CANCELLED);
  }

  static HistoryPage of(MenuModel model, Transition<Optional<MenuChoice>> back) {
    return new HistoryPage(model, back, TextField.EMPTY, model.history().all(), ListPosition.at(0));
  }

  @Override
  public Transition<Optional<MenuChoice>> update(KeyEvent event, Size size) {
    if (event.isClick()) {
      return click(event, size);
    }
    return switch (MenuAction.of(event, query)) {
      case QUIT -> Menu.CANCELLED;
      case ESCAPE -> query.text().isEmpty() ? back : of(model, back);
      case HISTORY -> back;
      case HELP ->
          MenuAction.help(
              this,
              hints(),
              MenuAction.MOVE,
              MenuAction.FILTER,
              MenuAction.EDIT_FILTER,
              MenuAction.QUIT);
      case PICK ->
          withSelected(
              command ->
                  new Transition.Done<>(
                      Optional.of(new MenuChoice.Repeat(command, model.mode().dryRun()))));
      case COPY ->
          withSelected(
              command ->
                  NoticePage.copying(
                      CommandLineWriter.lineForAnyShell(command.folder(), command.arguments()),
                      this));
      case DRY_RUN ->
          new HistoryPage(model.withDryRun(!model.mode().dryRun()), back, query, matches, position);
      case MOVE -> at(position.move(event, listHeight(size), matches.size()));
      default -> withQuery(query.update(event));
    };
  }

  private Transition<Optional<MenuChoice>> click(KeyEvent event, Size size) {
    int line = event.row() - LIST_TOP;
    int index = firstVisible(size) + line;
    if (line < 0 || line >= listHeight(size) || index >= matches.size()) {
      return this;
    }
    HistoryPage clicked = at(ListPosition.clicked(index, line));
    return event.key() == Key.DOUBLE_CLICK ? clicked.update(KeyEvent.of(Key.ENTER), size) : clicked;
  }

  private Transition<Optional<MenuChoice>> withSelected(
      Function<LastRun, Transition<Optional<MenuChoice>>> action) {
    try {
      return matches.isEmpty()
          ? this
          : action.apply(matches.get(position.selected()).repeatableCommand());
    } catch (RefusalException refusal) {
      return TextPage.ofRefusal("It cannot be repeated", refusal, host(), this);
    }
  }

  private HistoryPage at(ListPosition moved) {
    return new HistoryPage(model, back, query, matches, moved);
  }

  /** Matches stay in the order of time. */
  private HistoryPage withQuery(TextField edited) {
    if (edited.text().equals(query.text())) {
      return new HistoryPage(model, back, edited, matches, position);
    }
    FuzzyFilter filter = new FuzzyFilter(edited.text());
    List<PastRun> matching =
        model.history().all().stream()
            .filter(run -> filter.matches("", HistoryText.arguments(run)))
            .toList();
    return new HistoryPage(model, back, edited, matching, ListPosition.at(0));
  }

  @Override
  public Frame view(Size size) {
    int width = size.columns();
    String count = matches.size() + "/" + model.history().all().size();
    TextField.View typed = Layout.field(query, "", count, width);
    List<Line> lines = new ArrayList<>();
    lines.add(
        Layout.header(
            List.of(model.project().title(), "History"), model.mode().dryRun(), "", width));
    lines.add(typed.line());
    lines.add(Layout.rule(width));
    lines.addAll(Layout.window(rows(size), 0, listHeight(size)));
    if (size.rows() >= MIN_ROWS_FOR_DETAILS) {
      lines.add(Layout.rule(width));
      List<Line> details =
          matches.isEmpty()
              ? List.of()
              : HistoryText.details(matches.get(position.selected()), host());
      lines.addAll(
          Layout.indentedWindow(
              Layout.wrap(details, width - 2, 2, Integer.MAX_VALUE), 0, DETAIL_ROWS));
    }
    lines.add(Layout.footer(width, hints()));
    return new Frame(lines, typed.cursor(), 1);
  }

  private List<Line> rows(Size size) {
    if (matches.isEmpty()) {
      return List.of(
          Line.of(
              model.history().all().isEmpty()
                  ? "   Nothing has run here yet."
                  : "   Nothing matches.",
              Style.DIM));
    }
    FuzzyFilter filter = new FuzzyFilter(query.text());
    List<Line> rows = new ArrayList<>();
    for (int i = firstVisible(size); i < matches.size() && rows.size() < listHeight(size); i++) {
      PastRun run = matches.get(i);
      boolean selected = i == position.selected();
      rows.add(
          Layout.pointer(selected)
              .add(
                  Line.of(HistoryText.age(run, model.history().nowMillis()), Style.DIM)
                      .padded(AGE_WIDTH))
              .add(HistoryText.status(run))
              .add(" ")
              .add(
                  filter.highlightDetail(
                      Line.of(
                          HistoryText.arguments(run), selected ? Style.HIGHLIGHT : Style.PLAIN)))
              .add(HistoryText.folderNote(run, host()))
              .truncated(size.columns() - 1));
    }
    return rows;
  }

  private List<KeyHint> hints() {
    KeyHint escape =
        MenuAction.ESCAPE.as(
            !query.text().isEmpty() ? "clear" : back instanceof Page ? "back" : "quit");
    return matches.isEmpty()
        ? List.of(escape)
        : List.of(
            MenuAction.PICK.as(model.mode().runs() ? "repeat" : model.enterVerb()),
            escape,
            MenuAction.HELP.as("keys"),
            MenuAction.COPY.as("copy"),
            MenuAction.DRY_RUN.as("dry run"));
  }

  private int firstVisible(Size size) {
    return position.firstVisible(matches.size(), listHeight(size));
  }

  private static int listHeight(Size size) {
    int below = size.rows() >= MIN_ROWS_FOR_DETAILS ? DETAIL_ROWS + 2 : 1;
    return Math.max(1, size.rows() - LIST_TOP - below);
  }

  private Host host() {
    return model.project().host();
  }
}
