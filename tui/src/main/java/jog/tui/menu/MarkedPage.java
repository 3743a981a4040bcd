package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.text.Line;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;

/** Asks whether the marked tasks run together or in order, and shows the resulting plan. */
record MarkedPage(Menu menu, boolean together) implements Page<Optional<MenuChoice>> {
  private static final int BUTTONS_ROW = 1;
  private static final String TOGETHER = "Together";

  @Override
  public Transition<Optional<MenuChoice>> update(KeyEvent event, Size size) {
    if (event.isCancel()) {
      return Menu.CANCELLED;
    }
    if (event.isClick() && event.row() == BUTTONS_ROW) {
      MarkedPage clicked =
          new MarkedPage(menu, event.column() < Layout.button(TOGETHER, together).width());
      return event.key() == Key.DOUBLE_CLICK ? clicked.submit() : clicked;
    }
    // The shortcuts are p for parallel and s for series.
    if (event.isTyped("ps")) {
      return new MarkedPage(menu, event.isTyped("p")).submit();
    }
    return switch (event.key()) {
      case ENTER -> submit();
      case ESCAPE -> menu;
      case F1 -> MenuAction.help(this, hints(), MenuAction.QUIT);
      case LEFT, RIGHT, UP, DOWN, TAB -> new MarkedPage(menu, !together);
      default -> this;
    };
  }

  private Transition<Optional<MenuChoice>> submit() {
    return QuestionPages.start(this::draft, menu.model().project().host(), this);
  }

  private PlanDraft draft() {
    return menu.model().draft(menu.marked(), together);
  }

  @Override
  public Frame view(Size size) {
    MenuModel model = menu.model();
    List<String> path = List.of(model.project().title(), menu.marked().size() + " tasks");
    List<Line> lines = new ArrayList<>();
    lines.add(Layout.header(path, model.mode().dryRun(), "", size.columns()));
    lines.add(Layout.button(TOGETHER, together).add(Layout.button("In order", !together)));
    lines.add(Layout.rule(size.columns()));
    List<Line> plan = Preview.ofPlan(() -> draft().plan(), model.project().host());
    List<Line> wrapped = Layout.wrap(plan, size.columns() - 2, 2, MenuView.MAX_PREVIEW_LINES);
    lines.addAll(Layout.indentedWindow(wrapped, 0, size.rows() - lines.size() - 1));
    lines.add(Layout.footer(size.columns(), hints()));
    return Frame.withoutCursor(lines);
  }

  private List<KeyHint> hints() {
    return List.of(
        MenuAction.PICK.as(menu.model().enterVerb()),
        new KeyHint("←→", "choose"),
        MenuAction.ESCAPE.as("back"),
        MenuAction.HELP.as("keys"));
  }
}
