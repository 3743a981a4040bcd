package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.exec.process.Signal;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.ListPosition;
import jog.tui.widget.NoticePage;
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
    implements Page<Optional<MenuChoice>> {
  static final Transition<Optional<MenuChoice>> CANCELLED = new Transition.Done<>(Optional.empty());

  public static Menu of(MenuModel model) {
    List<MenuLevel> levels = new ArrayList<>();
    for (MenuNode node : model.path()) {
      boolean innermost = node.name().equals(model.startName());
      levels.add(MenuLevel.of(model, node, innermost ? model.lastRunName() : model.startName()));
    }
    levels.get(levels.size() - 1).index().prepareInBackground();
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

  Optional<MenuNode> selectedTask() {
    return level().selectedNode().filter(node -> node.task().isPresent());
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
  public Transition<Optional<MenuChoice>> update(KeyEvent event, Size size) {
    if (event.isClick()) {
      return click(event, new MenuView(this, size));
    } else if (event.isWheel() && new MenuView(this, size).isOverPreview(event)) {
      return scrollPreview(event.rowDelta(1), size);
    }
    return switch (MenuAction.of(event, level().query())) {
      case PICK -> level().selectedNode().map(this::pick).orElse(this);
      case OPEN -> openSelected();
      case BACK -> goBack();
      case ESCAPE -> escape();
      case HELP -> TextPage.ofKeys(MenuAction.help(), this);
      case ARGUMENTS -> withSelectedTask(node -> new ArgumentsPage(this, node, TextField.EMPTY));
      case MARK -> toggleMark().move(KeyEvent.of(event.key() == Key.TAB ? Key.DOWN : Key.UP), size);
      case EDIT -> placeToEdit().map(this::edit).orElse(this);
      case HISTORY -> HistoryPage.of(model, this);
      case COPY -> withSelectedTask(node -> model.copy(() -> node.target(List.of()), event, this));
      case DRY_RUN -> withModel(model.withDryRun(!model.mode().dryRun()));
      case FULL_PREVIEW -> TextPage.of("Preview", Preview.fullScreen(this), this);
      case COMMANDS -> withModel(model.withShowsCommands(!model.showsCommands()));
      case SCROLL_PREVIEW -> scrollPreview(event.key() == Key.SHIFT_UP ? -1 : 1, size);
      case MOVE -> move(event, size);
      case FILTER, EDIT_FILTER -> withLevel(level().withQuery(level().query().update(event)));
      case QUIT -> CANCELLED;
    };
  }

  private Transition<Optional<MenuChoice>> withSelectedTask(
      Function<MenuNode, Transition<Optional<MenuChoice>>> action) {
    return selectedTask().map(action).orElse(this);
  }

  /** One click only selects, since it may be meant to focus the window. */
  private Transition<Optional<MenuChoice>> click(KeyEvent event, MenuView view) {
    ListPosition position = view.positionAt(event).orElse(null);
    if (position == null) {
      return this;
    }
    Menu clicked = withLevel(level().at(position));
    return event.key() == Key.DOUBLE_CLICK
        ? clicked.pick(level().rows().get(position.selected()))
        : clicked;
  }

  /** A broken file comes first, since its tasks are not there to be selected. */
  Optional<Location> placeToEdit() {
    return level()
        .node()
        .project()
        .firstErrorLocation()
        .or(() -> level().selectedNode().flatMap(MenuNode::location));
  }

  private Transition<Optional<MenuChoice>> edit(Location location) {
    return new Transition.OffScreen<>(
        () -> {
          try {
            int status = model.editor().open(location);
            // The file may have been saved whatever the status is.
            return status == 0 || status == Signal.INT.status()
                ? reload()
                : new NoticePage<>(
                    reload(), Line.of("The editor ended with status " + status, Style.WARNING));
          } catch (RefusalException refusal) {
            return TextPage.ofRefusal("It cannot be edited", refusal, model.project().host(), this);
          }
        });
  }

  /**
   * The same place in the files as they are now. Marks are dropped with the tasks that they held.
   */
  private Menu reload() {
    Menu reloaded = of(model.reload(level().node().name()));
    String selected = level().selectedNode().map(MenuNode::name).orElse("");
    return reloaded.withLevel(reloaded.level().withQuery(level().query()).selecting(selected));
  }

  private Menu scrollPreview(int delta, Size size) {
    int max = new MenuView(this, size).maxPreviewScroll();
    return withPreviewScroll(Math.max(0, Math.min(previewScroll + delta, max)));
  }

  private Transition<Optional<MenuChoice>> escape() {
    if (hasQuery()) {
      return withLevel(level().withQuery(TextField.EMPTY));
    }
    return isAtTop() ? CANCELLED : goBack();
  }

  /** Opens a submenu or runs a task. Marked tasks take precedence over the selected one. */
  private Transition<Optional<MenuChoice>> pick(MenuNode node) {
    if (node.task().isEmpty()) {
      return open(node);
    }
    if (marked.size() > 1) {
      return new MarkedPage(this, /* together= */ true);
    }
    MenuNode task = marked.isEmpty() ? node : marked.get(0);
    return QuestionPages.start(
        () -> model.draft(task.target(List.of())), model.project().host(), this);
  }

  private Menu toggleMark() {
    MenuNode node = selectedTask().orElse(null);
    if (node == null) {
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
        opened.add(MenuLevel.of(model, ancestor, submenu.name()));
      }
    }
    opened.add(MenuLevel.of(model, submenu, model.lastRunName()));
    return withLevels(opened);
  }

  private Menu goBack() {
    return isAtTop() ? this : withLevels(levels.subList(0, levels.size() - 1));
  }

  private Menu move(KeyEvent event, Size size) {
    return withLevel(
        level().at(level().position().move(event, size.rows() / 2, level().rows().size())));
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
