package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.plan.Target;
import jog.core.shell.WordSplitter;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;

/** Edits the words after a task's name, and shows the plan that they give. */
record ArgumentsPage(Menu menu, MenuNode node, TextField field)
    implements Page<Optional<MenuChoice>> {
  private static final int MAX_PLAN_LINES = 1000;

  @Override
  public Transition<Optional<MenuChoice>> update(KeyEvent event, Size size) {
    if (event.isCancel()) {
      return Menu.CANCELLED;
    } else if (event.key() == Key.ESCAPE) {
      return menu;
    } else if (event.key() == Key.F1) {
      return MenuAction.help(this, hints(), MenuAction.EDIT_FILTER, MenuAction.QUIT);
    } else if (event.key() == Key.ENTER) {
      return QuestionPages.start(() -> menu.model().draft(target()), host(), this);
    } else if (MenuAction.of(event, field) == MenuAction.COPY) {
      return menu.model().copy(this::target, event, this);
    }
    return new ArgumentsPage(menu, node, field.update(event));
  }

  /** Quotes group words as in a shell, but nothing is expanded, and {@code #} starts no comment. */
  private Target target() {
    return node.target(WordSplitter.splitWithoutComments(field.text()));
  }

  private Host host() {
    return node.project().host();
  }

  @Override
  public Frame view(Size size) {
    MenuModel model = menu.model();
    int width = size.columns();
    Line prompt =
        Layout.PROMPT.add(Line.of("jog " + node.name(), Style.BOLD).truncated(width / 2)).add(" ");
    TextField.View typed = field.view(width - prompt.width() - 1);
    List<Line> lines = new ArrayList<>();
    lines.add(
        Layout.header(
            List.of(model.project().title(), "Arguments"), model.mode().dryRun(), "", width));
    lines.add(prompt.add(typed.line()));
    lines.add(Layout.rule(width));
    List<Line> plan =
        Layout.wrap(
            Preview.ofPlan(() -> model.preview(target()), host()), width - 2, 2, MAX_PLAN_LINES);
    lines.addAll(Layout.indentedWindow(plan, 0, size.rows() - lines.size() - 1));
    lines.add(Layout.footer(width, hints()));
    return new Frame(lines, prompt.width() + typed.cursor(), 1);
  }

  private List<KeyHint> hints() {
    return List.of(
        MenuAction.PICK.as(menu.model().enterVerb()),
        MenuAction.ESCAPE.as("back"),
        MenuAction.HELP.as("keys"),
        MenuAction.COPY.as("copy"));
  }
}
