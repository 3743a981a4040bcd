package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jog.core.plan.PlanDraft;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * The menu's state, and what each key does to it.
 *
 * @param levels the open submenus, the outermost first
 * @param previewScroll the first visible line of the preview
 * @param marked the tasks to run, in the order that they were marked
 */
public record Menu(
    MenuModel model, List<MenuLevel> levels, int previewScroll, List<MenuNode> marked)
    implements Page<Optional<PlanDraft>> {
  private static final List<KeyHint> KEYS =
      List.of(
          new KeyHint("letters", "filter all below this menu"),
          new KeyHint("'a ^a a$ !a", "exactly, at the start, at the end, not"),
          new KeyHint("↑ ↓", "move; also ctrl-p/n, ctrl-k/j, page up/down, home, end"),
          new KeyHint("enter", "run, or open a submenu"),
          new KeyHint("tab", "mark several tasks, to run in order or together"),
          new KeyHint("→ ←", "open, go back"),
          new KeyHint("esc", "clear the filter, go back, quit"),
          new KeyHint("shift-↑ ↓", "scroll the preview"),
          new KeyHint("ctrl-o", "the preview on the whole screen"),
          new KeyHint("ctrl-r", "dry run on or off"),
          new KeyHint("ctrl-t", "commands beside descriptions"),
          new KeyHint("ctrl-a e u w", "edit the filter; also alt-b/f"),
          new KeyHint("ctrl-c", "quit"));

  public static Menu of(MenuModel model) {
    List<MenuLevel> levels = new ArrayList<>();
    for (MenuNode node : model.path()) {
      boolean innermost = node.name().equals(model.startName());
      levels.add(MenuLevel.of(node, innermost ? model.lastRunName() : model.startName()));
    }
    return new Menu(model, levels, 0, List.of());
  }

  /** The node's index among the marked tasks, or -1. */
  int markIndex(MenuNode node) {
    for (int i = 0; i < marked.size(); i++) {
      if (marked.get(i).isSameAs(node)) {
        return i;
      }
    }
    return -1;
  }

  /** The innermost open submenu, which is the one on the screen. */
  MenuLevel level() {
    return levels.get(levels.size() - 1);
  }

  boolean isAtTop() {
    return levels.size() == 1;
  }

  boolean hasQuery() {
    return !level().query().text().isEmpty();
  }

  @Override
  public Frame view(Size size) {
    return new MenuView(this, size).frame();
  }

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    if (event.isCancel()) {
      return QuestionFlow.CANCELLED;
    }
    int delta = event.rowDelta(size.rows() / 2);
    if (delta != 0) {
      return moveSelection(delta);
    }
    return switch (event.key()) {
      case ENTER -> level().selectedNode().map(this::pick).orElse(this);
      case RIGHT -> level().query().isAtEnd() ? openSelected() : editQuery(event);
      case LEFT, BACKSPACE -> hasQuery() ? editQuery(event) : goBack();
      case ESCAPE -> escape();
      case HOME -> hasQuery() ? editQuery(event) : moveSelection(-Limits.MAX_TASKS);
      case END -> hasQuery() ? editQuery(event) : moveSelection(Limits.MAX_TASKS);
      case SHIFT_UP -> withPreviewScroll(Math.max(0, previewScroll - 1));
      case SHIFT_DOWN ->
          withPreviewScroll(
              Math.min(previewScroll + 1, new MenuView(this, size).maxPreviewScroll()));
      case TAB -> toggleMark().moveSelection(1);
      case BACK_TAB -> toggleMark().moveSelection(-1);
      case F1 -> TextPage.ofKeys(KEYS, this);
      case CTRL -> handleCtrl(event);
      default -> event.isTyped("?") && !hasQuery() ? TextPage.ofKeys(KEYS, this) : editQuery(event);
    };
  }

  private Transition<Optional<PlanDraft>> handleCtrl(KeyEvent event) {
    return switch (event.text()) {
      case "d" -> hasQuery() ? editQuery(event) : QuestionFlow.CANCELLED;
      case "r" -> withModel(model.withDryRun(!model.mode().dryRun()));
      case "t" -> withModel(model.withShowsCommands(!model.showsCommands()));
      case "o" -> TextPage.of("Preview", Preview.fullScreen(this), this);
      default -> editQuery(event);
    };
  }

  private Transition<Optional<PlanDraft>> escape() {
    if (hasQuery()) {
      return withLevel(level().withQuery(TextField.EMPTY));
    }
    return isAtTop() ? QuestionFlow.CANCELLED : goBack();
  }

  /** Opens a submenu or runs a task. Marked tasks take precedence over the selected one. */
  private Transition<Optional<PlanDraft>> pick(MenuNode node) {
    if (node.task().isEmpty()) {
      return open(node);
    }
    if (marked.size() > 1) {
      return new MarkedPage(this, /* together= */ true);
    }
    MenuNode task = marked.isEmpty() ? node : marked.get(0);
    return startQuestions(() -> model.draft(task), this);
  }

  /** Starts on the draft's questions, or shows why the draft cannot be planned. */
  Transition<Optional<PlanDraft>> startQuestions(
      Supplier<PlanDraft> draft, Page<Optional<PlanDraft>> back) {
    try {
      return QuestionFlow.start(draft.get(), back);
    } catch (RefusalException refusal) {
      return TextPage.of(
          "It cannot run", ProblemText.of(refusal.problems(), model.project().host()), back);
    }
  }

  private Menu toggleMark() {
    MenuNode node = level().selectedNode().orElse(null);
    if (node == null || node.task().isEmpty()) {
      return this;
    }
    List<MenuNode> updated = new ArrayList<>(marked);
    if (!updated.removeIf(node::isSameAs)) {
      updated.add(node);
    }
    return withMarked(updated);
  }

  private Menu openSelected() {
    return level().selectedNode().filter(MenuNode::isSubmenu).map(this::open).orElse(this);
  }

  private Menu open(MenuNode submenu) {
    List<MenuLevel> opened = new ArrayList<>(levels);
    if (level().isFiltered()) {
      // The match may be several levels down, so clear the filter and open each level on the way.
      opened.remove(opened.size() - 1);
      List<MenuNode> path = level().node().pathTo(submenu.name());
      for (MenuNode ancestor : path.subList(0, Math.max(1, path.size() - 1))) {
        opened.add(MenuLevel.of(ancestor, submenu.name()));
      }
    }
    opened.add(MenuLevel.of(submenu, model.lastRunName()));
    return withLevels(opened);
  }

  private Menu goBack() {
    return isAtTop() ? this : withLevels(levels.subList(0, levels.size() - 1));
  }

  private Menu moveSelection(int delta) {
    return withLevel(level().moveSelection(delta));
  }

  private Menu editQuery(KeyEvent event) {
    return withLevel(level().withQuery(level().query().update(event)));
  }

  /** Replaces the innermost level. */
  private Menu withLevel(MenuLevel level) {
    List<MenuLevel> updated = new ArrayList<>(levels);
    updated.set(updated.size() - 1, level);
    return withLevels(updated);
  }

  /** Also scrolls the preview to its top, since the selection may have changed. */
  private Menu withLevels(List<MenuLevel> levels) {
    return new Menu(model, levels, 0, marked);
  }

  private Menu withModel(MenuModel model) {
    return new Menu(model, levels, previewScroll, marked);
  }

  private Menu withPreviewScroll(int previewScroll) {
    return new Menu(model, levels, previewScroll, marked);
  }

  private Menu withMarked(List<MenuNode> marked) {
    return new Menu(model, levels, previewScroll, marked);
  }
}
