package jog.tui.prompt;

import static jog.tui.prompt.QuestionPage.Kind.CHOICE;
import static jog.tui.prompt.QuestionPage.Kind.MULTIPLE;
import static jog.tui.prompt.QuestionPage.Kind.PATH;
import static jog.tui.prompt.QuestionPage.Kind.SECRET;
import static jog.tui.prompt.QuestionPage.Kind.TEXT;
import static jog.tui.prompt.QuestionPage.Kind.YES_NO;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jog.tui.prompt.QuestionPage.Kind;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.widget.KeyHint;

/** The keys of the questions. Their handling, the footer and the help all come from this table. */
enum QuestionAction {
  // Those with a hint appear in the footer in this order. Of two with one key, the first counts.
  YES("y", "yes", Set.of(YES_NO), KeyEvent.typed("y"), KeyEvent.typed("Y")),
  NO("n", "no", Set.of(YES_NO), KeyEvent.typed("n"), KeyEvent.typed("N")),
  ANSWER(
      "enter",
      "answer; in an empty field, take the default",
      Set.of(TEXT, PATH, SECRET),
      KeyEvent.of(Key.ENTER)),
  CHOOSE("enter", "choose", Set.of(CHOICE, YES_NO), KeyEvent.of(Key.ENTER)),
  CHOOSE_MARKED(
      "enter",
      "choose what is marked, or else the selected row",
      Set.of(MULTIPLE),
      KeyEvent.of(Key.ENTER)),
  MARK(
      "tab",
      "mark or unmark, and move down; shift-tab moves up",
      Set.of(MULTIPLE),
      KeyEvent.of(Key.TAB),
      KeyEvent.of(Key.BACK_TAB)),
  INSERT(
      "tab", "edit the default or the selected answer; also →", Set.of(TEXT), KeyEvent.of(Key.TAB)),
  COMPLETE(
      "tab",
      "complete the path; in an empty field, edit the default",
      Set.of(PATH),
      KeyEvent.of(Key.TAB)),
  SWITCH(
      "← →",
      "move; also ↑ ↓, tab",
      Set.of(YES_NO),
      KeyEvent.of(Key.LEFT),
      KeyEvent.of(Key.RIGHT),
      KeyEvent.of(Key.UP),
      KeyEvent.of(Key.DOWN),
      KeyEvent.of(Key.TAB)),
  SUGGEST("↑↓", "select from the list below; also ctrl-p/n, the wheel", Set.of(TEXT, PATH)),
  ESCAPE(
      "esc",
      "clear a filter or a selection, go back",
      Set.of(Kind.values()),
      KeyEvent.of(Key.ESCAPE)),
  HELP("F1", "these keys", Set.of(Kind.values()), KeyEvent.of(Key.F1)),
  MARK_ALL("alt-a", "mark or unmark all that match", Set.of(MULTIPLE), KeyEvent.alt('a')),
  MOVE("↑↓", "move; also ctrl-p/n, ctrl-k/j, page up/down, the wheel", Set.of(CHOICE, MULTIPLE)),
  BACK(
      "shift-tab",
      "go back",
      Set.of(TEXT, PATH, SECRET, CHOICE, YES_NO, Kind.FETCHING),
      KeyEvent.of(Key.BACK_TAB)),
  CLICK("click", "select; a double click answers", Set.of(TEXT, PATH, CHOICE, YES_NO)),
  CLICK_MARK("click", "mark or unmark; a double click marks and chooses", Set.of(MULTIPLE)),
  FILTER(
      "letters",
      "filter; 'a exactly, ^a at the start, a$ at the end, !a not",
      Set.of(CHOICE, MULTIPLE)),
  EDIT("ctrl-a e u w", "edit the text; also alt-b/f", Set.of(TEXT, PATH, SECRET, CHOICE, MULTIPLE)),
  QUIT("ctrl-c", "quit; also ctrl-g", Set.of(Kind.values()));

  private final KeyHint help;
  private final Set<Kind> kinds;
  private final List<KeyEvent> events;

  QuestionAction(String keys, String description, Set<Kind> kinds, KeyEvent... events) {
    this.help = new KeyHint(keys, description);
    this.kinds = kinds;
    this.events = List.of(events);
  }

  /** A key that has no other meaning is {@link #EDIT}, which a page without a field ignores. */
  static QuestionAction of(KeyEvent event, Kind kind) {
    return available(kind).filter(action -> action.matches(event)).findFirst().orElse(EDIT);
  }

  static List<KeyHint> help(Kind kind) {
    return available(kind).map(action -> action.help).toList();
  }

  /** The keys that apply now. */
  static List<KeyHint> footer(QuestionPage page) {
    List<KeyHint> hints = new ArrayList<>();
    for (QuestionAction action : available(page.kind()).toList()) {
      String hint = action.hint(page);
      if (!hint.isEmpty()) {
        hints.add(new KeyHint(action.help.keys(), hint));
      }
    }
    return hints;
  }

  private static Stream<QuestionAction> available(Kind kind) {
    return Stream.of(values()).filter(action -> action.kinds.contains(kind));
  }

  private boolean matches(KeyEvent event) {
    return switch (this) {
      case QUIT -> event.isCancel();
      case MOVE -> event.rowDelta(1) != 0;
      // In an answer, Ctrl-K deletes to the end of the line.
      case SUGGEST -> event.rowDelta(1) != 0 && !event.isCtrl("k");
      case CLICK, CLICK_MARK -> event.isClick();
      default -> event.isAnyOf(events);
    };
  }

  private String hint(QuestionPage page) {
    return switch (this) {
      case ESCAPE ->
          page.canClear() ? "clear" : page.flow().back() instanceof Page ? "back" : "cancel";
      case HELP -> "keys";
      default -> page.hint(this);
    };
  }
}
