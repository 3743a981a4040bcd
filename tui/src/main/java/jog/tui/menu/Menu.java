package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jog.core.plan.PlanDraft;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * The menu's state, and what each key does to it.
 *
 * @param levels the open submenus, the top one first
 * @param scroll the first line shown of the preview
 * @param marked the tasks to run, in the order that they were marked
 */
public record Menu(MenuModel model, List<MenuLevel> levels, int scroll, List<MenuNode> marked)
    implements Page<Optional<PlanDraft>> {
  public static Menu of(MenuModel model) {
    return new Menu(
        model,
        model.path().stream()
            .map(
                node ->
                    MenuLevel.of(
                        node,
                        node.name().equals(model.startName())
                            ? model.lastRunName()
                            : model.startName()))
            .toList(),
        0,
        List.of());
  }

  /** The place's index among the marked ones, or -1. */
  int markOf(MenuNode node) {
    return IntStream.range(0, marked.size())
        .filter(index -> marked.get(index).isSameAs(node))
        .findFirst()
        .orElse(-1);
  }

  MenuLevel level() {
    return levels.get(levels.size() - 1);
  }

  @Override
  public Frame view(Size size) {
    return new MenuView(this, size).frame();
  }

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    MenuLevel level = level();
    TextField query = level.query();
    int by = input.movement(size.rows() / 2);
    if (input.cancels() || (input.isCtrl("d") && query.text().isEmpty())) {
      return QuestionFlow.CANCELLED;
    } else if (by != 0) {
      return with(level.moved(by));
    } else if (input.isCtrl("r")) {
      return new Menu(model.withDryRun(!model.mode().dryRun()), levels, scroll, marked);
    } else if (input.isCtrl("t")) {
      return new Menu(model.withCommands(!model.showsCommands()), levels, scroll, marked);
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
              ? level.current().filter(MenuNode::isSubmenu).map(this::opened).orElse(this)
              : typed(input);
      case LEFT, BACKSPACE -> empty ? back() : typed(input);
      case ESCAPE ->
          !empty
              ? with(level.typed(TextField.EMPTY))
              : levels.size() > 1 ? back() : QuestionFlow.CANCELLED;
      case HOME, END ->
          empty
              ? with(level.moved(input.key() == Key.HOME ? -Limits.MAX_TASKS : Limits.MAX_TASKS))
              : typed(input);
      case SHIFT_UP -> new Menu(model, levels, Math.max(0, scroll - 1), marked);
      case SHIFT_DOWN ->
          new Menu(
              model, levels, Math.min(scroll + 1, new MenuView(this, size).mostScroll()), marked);
      case TAB, BACK_TAB ->
          level
              .current()
              .map(this::toggled)
              .orElse(this)
              .with(level.moved(input.key() == Key.TAB ? 1 : -1));
      default -> typed(input);
    };
  }

  private Transition<Optional<PlanDraft>> picked(MenuNode node) {
    if (node.task().isEmpty()) {
      return opened(node);
    }
    return marked.size() > 1
        ? new MarkedPage(this, true)
        : asking(() -> model.draft(marked.isEmpty() ? node : marked.get(0)), this);
  }

  /** The first question, or else why there is no plan. */
  Transition<Optional<PlanDraft>> asking(
      Supplier<PlanDraft> interview, Page<Optional<PlanDraft>> back) {
    try {
      return QuestionFlow.start(interview.get(), back);
    } catch (RefusalException refusal) {
      return new TextPage<>(
          "It cannot run", ProblemText.of(refusal.problems(), model.project().host()), 0, back);
    }
  }

  private Menu toggled(MenuNode node) {
    List<MenuNode> changed = new ArrayList<>(marked);
    if (!changed.removeIf(node::isSameAs) && node.task().isPresent()) {
      changed.add(node);
    }
    return new Menu(model, levels, 0, changed);
  }

  /** A submenu that the filter found may lie several levels down. */
  private Menu opened(MenuNode node) {
    List<MenuLevel> deeper = new ArrayList<>(levels);
    if (level().isFiltered()) {
      deeper.remove(deeper.size() - 1);
      List<MenuNode> path = level().node().pathTo(node.name());
      path.subList(0, Math.max(1, path.size() - 1))
          .forEach(between -> deeper.add(MenuLevel.of(between, node.name())));
    }
    deeper.add(MenuLevel.of(node, model.lastRunName()));
    return new Menu(model, deeper, 0, marked);
  }

  private Menu back() {
    return levels.size() > 1
        ? new Menu(model, levels.subList(0, levels.size() - 1), 0, marked)
        : this;
  }

  private Menu typed(KeyEvent input) {
    return with(level().typed(level().query().update(input)));
  }

  private Menu with(MenuLevel changed) {
    List<MenuLevel> all = new ArrayList<>(levels);
    all.set(all.size() - 1, changed);
    return new Menu(model, all, 0, marked);
  }

  private Page<Optional<PlanDraft>> keys() {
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
