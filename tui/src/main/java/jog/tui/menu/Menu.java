package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.ask.Place;
import jog.core.describe.ProblemText;
import jog.core.problem.Limits;
import jog.core.problem.Refusal;
import jog.tui.prompt.Asking;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Key;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Editor;
import jog.tui.widget.TextPage;

/**
 * The menu's state, and what each key does to it.
 *
 * @param levels the open submenus, the top one first
 * @param scroll the first line shown of the preview
 * @param marked the tasks to run, in the order that they were marked
 */
public record Menu(Offer offer, List<Level> levels, int scroll, List<Place> marked)
    implements Page<Optional<Interview>> {
  public static Menu of(Offer offer) {
    return new Menu(
        offer,
        offer.path().stream()
            .map(
                place ->
                    Level.of(
                        place, place.name().equals(offer.start()) ? offer.last() : offer.start()))
            .toList(),
        0,
        List.of());
  }

  /** The place's index among the marked ones, or -1. */
  int markOf(Place place) {
    return IntStream.range(0, marked.size())
        .filter(index -> marked.get(index).isAt(place))
        .findFirst()
        .orElse(-1);
  }

  Level level() {
    return levels.get(levels.size() - 1);
  }

  @Override
  public Frame view(Size size) {
    return new MenuView(this, size).frame();
  }

  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
    Level level = level();
    Editor query = level.query();
    int by = input.movement(size.rows() / 2);
    if (input.cancels() || (input.isCtrl("d") && query.text().isEmpty())) {
      return Asking.CANCELLED;
    } else if (by != 0) {
      return with(level.moved(by));
    } else if (input.isCtrl("r")) {
      return new Menu(offer.withDryRun(!offer.mode().dryRun()), levels, scroll, marked);
    } else if (input.isCtrl("t")) {
      return new Menu(offer.withCommands(!offer.documented()), levels, scroll, marked);
    } else if (input.isCtrl("o")) {
      return new TextPage<>("Preview", Preview.whole(this), 0, this);
    } else if (input.key() == Key.F1 || (input.isTyped("?") && query.text().isEmpty())) {
      return keys();
    }
    boolean empty = query.text().isEmpty();
    return switch (input.key()) {
      case ENTER -> level.current().map(this::picked).orElse(this);
      case RIGHT ->
          query.isAtEnd()
              ? level.current().filter(Place::isSubmenu).map(this::opened).orElse(this)
              : typed(input);
      case LEFT, BACKSPACE -> empty ? back() : typed(input);
      case ESCAPE ->
          !empty ? with(level.typed(Editor.EMPTY)) : levels.size() > 1 ? back() : Asking.CANCELLED;
      case HOME, END ->
          empty
              ? with(level.moved(input.key() == Key.HOME ? -Limits.TASKS : Limits.TASKS))
              : typed(input);
      case SHIFT_UP -> new Menu(offer, levels, Math.max(0, scroll - 1), marked);
      case SHIFT_DOWN ->
          new Menu(
              offer, levels, Math.min(scroll + 1, new MenuView(this, size).mostScroll()), marked);
      case TAB, BACK_TAB ->
          level
              .current()
              .map(this::toggled)
              .orElse(this)
              .with(level.moved(input.key() == Key.TAB ? 1 : -1));
      default -> typed(input);
    };
  }

  private Next<Optional<Interview>> picked(Place place) {
    if (place.task().isEmpty()) {
      return opened(place);
    }
    return marked.size() > 1
        ? new MarkedPage(this, true)
        : asking(() -> offer.interview(marked.isEmpty() ? place : marked.get(0)), this);
  }

  /** The first question, or else why there is no plan. */
  Next<Optional<Interview>> asking(Supplier<Interview> interview, Page<Optional<Interview>> back) {
    try {
      return Asking.start(interview.get(), back);
    } catch (Refusal refusal) {
      return new TextPage<>(
          "It cannot run", ProblemText.of(refusal.problems(), offer.project().host()), 0, back);
    }
  }

  private Menu toggled(Place place) {
    List<Place> changed = new ArrayList<>(marked);
    if (!changed.removeIf(place::isAt) && place.task().isPresent()) {
      changed.add(place);
    }
    return new Menu(offer, levels, 0, changed);
  }

  /** A submenu that the filter found may lie several levels down. */
  private Menu opened(Place place) {
    List<Level> deeper = new ArrayList<>(levels);
    if (level().isFiltered()) {
      deeper.remove(deeper.size() - 1);
      List<Place> path = level().place().pathTo(place.name());
      path.subList(0, Math.max(1, path.size() - 1))
          .forEach(between -> deeper.add(Level.of(between, place.name())));
    }
    deeper.add(Level.of(place, offer.last()));
    return new Menu(offer, deeper, 0, marked);
  }

  private Menu back() {
    return levels.size() > 1
        ? new Menu(offer, levels.subList(0, levels.size() - 1), 0, marked)
        : this;
  }

  private Menu typed(Input input) {
    return with(level().typed(level().query().update(input)));
  }

  private Menu with(Level changed) {
    List<Level> all = new ArrayList<>(levels);
    all.set(all.size() - 1, changed);
    return new Menu(offer, all, 0, marked);
  }

  private Page<Optional<Interview>> keys() {
    return TextPage.ofKeys(
        this,
        "letters",
        "filter all below this menu",
        "'a ^a a$ !a",
        "exactly, at the start, at the end, not",
        "↑ ↓",
        "move; also ctrl-p/n, ctrl-k/j, page up/down, home, end",
        "enter",
        "run, or open a submenu",
        "tab",
        "mark several tasks, to run in order or together",
        "→ ←",
        "open, go back",
        "esc",
        "clear the filter, go back, quit",
        "shift-↑ ↓",
        "scroll the preview",
        "ctrl-o",
        "the preview on the whole screen",
        "ctrl-r",
        "dry run on or off",
        "ctrl-t",
        "commands beside descriptions",
        "ctrl-a e u w",
        "edit the filter; also alt-b/f",
        "ctrl-c",
        "quit");
  }
}
