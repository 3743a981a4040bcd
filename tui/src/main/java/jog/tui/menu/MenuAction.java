package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.widget.KeyHint;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/** The menu's keys. Their handling, the footer and the help all come from this table. */
enum MenuAction {
  // Those with a hint appear in the footer in this order, as far as they fit.
  PICK("enter", "run, or open a submenu; also a double click", KeyEvent.of(Key.ENTER)),
  OPEN("→", "open a submenu", KeyEvent.of(Key.RIGHT)),
  BACK("←", "go back", KeyEvent.of(Key.LEFT), KeyEvent.of(Key.BACKSPACE)),
  ESCAPE("esc", "clear the filter, go back, quit", KeyEvent.of(Key.ESCAPE)),
  HELP("F1", "these keys; also ?", KeyEvent.of(Key.F1), KeyEvent.typed("?")),
  ARGUMENTS("ctrl-x", "add arguments before the run", KeyEvent.ctrl('x')),
  MARK(
      "tab",
      "mark several tasks, to run in order or together",
      KeyEvent.of(Key.TAB),
      KeyEvent.of(Key.BACK_TAB)),
  EDIT(
      "F2",
      "edit the definition, or a broken file; also alt-e",
      KeyEvent.of(Key.F2),
      KeyEvent.alt('e')),
  HISTORY("F3", "earlier runs; also alt-h", KeyEvent.of(Key.F3), KeyEvent.alt('h')),
  COPY(
      "ctrl-y",
      "copy the command; alt-y copies the jog line",
      KeyEvent.ctrl('y'),
      KeyEvent.alt('y')),
  DRY_RUN("ctrl-r", "dry run on or off", KeyEvent.ctrl('r')),
  FULL_PREVIEW("ctrl-o", "the preview on the whole screen", KeyEvent.ctrl('o')),
  COMMANDS("ctrl-t", "commands beside descriptions", KeyEvent.ctrl('t')),
  SCROLL_PREVIEW(
      "shift-↑ ↓",
      "scroll the preview; also the wheel over it",
      KeyEvent.of(Key.SHIFT_UP),
      KeyEvent.of(Key.SHIFT_DOWN)),
  MOVE(
      "↑ ↓",
      "move; also ctrl-p/n, ctrl-k/j, page up/down, home, end",
      KeyEvent.of(Key.HOME),
      KeyEvent.of(Key.END)),
  FILTER("letters", "filter; 'a exactly, ^a at the start, a$ at the end, !a not"),
  EDIT_FILTER("ctrl-a e u w", "edit the text; also alt-b/f"),
  QUIT("ctrl-c", "quit; also ctrl-g", KeyEvent.ctrl('d'));

  private final KeyHint help;
  private final List<KeyEvent> events;

  MenuAction(String keys, String description, KeyEvent... events) {
    this.help = new KeyHint(keys, description);
    this.events = List.of(events);
  }

  static MenuAction of(KeyEvent event, TextField query) {
    if (event.isCancel()) {
      return QUIT;
    } else if (event.rowDelta(1) != 0) {
      return MOVE;
    } else if (editsFilter(event, query)) {
      return EDIT_FILTER;
    }
    for (MenuAction action : values()) {
      if (event.isAnyOf(action.events)) {
        return action;
      }
    }
    return FILTER;
  }

  /** These keys belong to the filter while it has text. */
  private static boolean editsFilter(KeyEvent event, TextField query) {
    return !query.text().isEmpty()
        && switch (event.key()) {
          case LEFT, BACKSPACE, HOME, END, TEXT -> true;
          case RIGHT -> !query.isAtEnd();
          default -> event.isCtrl("d");
        };
  }

  static List<KeyHint> help() {
    return Stream.of(values()).map(action -> action.help).toList();
  }

  /** Its keys, with what they do on a page behind the menu. */
  KeyHint as(String action) {
    return new KeyHint(help.keys(), action);
  }

  /** The help of such a page: its footer's keys, then those that work there as in the menu. */
  static <R> TextPage<R> help(Page<R> page, List<KeyHint> footer, MenuAction... others) {
    return TextPage.ofKeys(
        Stream.concat(footer.stream(), Stream.of(others).map(action -> action.help)).toList(),
        page);
  }

  /** The keys that apply now. */
  static List<KeyHint> footer(Menu menu) {
    List<KeyHint> hints = new ArrayList<>();
    for (MenuAction action : values()) {
      String hint = action.hint(menu);
      if (!hint.isEmpty()) {
        hints.add(action.as(hint));
      }
    }
    return hints;
  }

  /** Empty where the key does nothing now, or needs no hint. */
  private String hint(Menu menu) {
    Optional<MenuNode> node = menu.level().selectedNode();
    boolean isTask = menu.selectedTask().isPresent();
    return switch (this) {
      case PICK -> node.isEmpty() ? "" : isTask ? runHint(menu) : "open";
      case OPEN -> isTask && node.orElseThrow().isSubmenu() ? "open" : "";
      case ESCAPE -> menu.hasQuery() ? "clear" : menu.isAtTop() ? "quit" : "back";
      case HELP -> "keys";
      case ARGUMENTS -> isTask ? "args" : "";
      case MARK -> isTask ? "mark" : "";
      case EDIT -> editHint(menu);
      case HISTORY -> menu.model().history().all().isEmpty() ? "" : "history";
      case COPY -> isTask ? "copy" : "";
      case DRY_RUN -> "dry run";
      case FULL_PREVIEW -> node.isEmpty() ? "" : "preview";
      case COMMANDS -> "commands";
      case BACK, SCROLL_PREVIEW, MOVE, FILTER, EDIT_FILTER, QUIT -> "";
    };
  }

  private static String runHint(Menu menu) {
    String verb = menu.model().enterVerb();
    return menu.marked().isEmpty() ? verb : verb + " " + menu.marked().size() + " marked";
  }

  private static String editHint(Menu menu) {
    if (menu.level().node().project().firstErrorLocation().isPresent()) {
      return "fix";
    }
    return menu.placeToEdit().isPresent() ? "edit" : "";
  }
}
