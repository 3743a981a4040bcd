package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.describe.PlanText;
import jog.core.describe.ProblemText;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.tui.prompt.Asking;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Key;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Layout;

/** Asks whether the marked tasks run together or in order, above the plan for that. */
record MarkedPage(Menu menu, boolean together) implements Page<Optional<Interview>> {
  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
    if (input.cancels()) {
      return Asking.CANCELLED;
    }
    return switch (input.key()) {
      case ENTER -> menu.asking(this::interview, this);
      case ESCAPE -> menu;
      case LEFT, RIGHT, UP, DOWN, TAB -> new MarkedPage(menu, !together);
      default ->
          input.isTyped("ps")
              ? new MarkedPage(menu, input.isTyped("p")).update(Input.of(Key.ENTER), size)
              : this;
    };
  }

  private Interview interview() {
    return menu.offer().interview(menu.marked(), together);
  }

  @Override
  public Frame view(Size size) {
    Project project = menu.offer().project();
    List<Line> lines =
        new ArrayList<>(
            List.of(
                Layout.header(
                    List.of(project.title(), menu.marked().size() + " tasks"),
                    menu.offer().mode().dryRun(),
                    "",
                    size.columns()),
                Layout.button("Together", together).add(Layout.button("In order", !together)),
                Layout.rule(size.columns(), 0, "")));
    List<Line> plan;
    try {
      plan = PlanText.of(interview().plan(), project.host());
    } catch (Refusal refusal) {
      plan = ProblemText.of(refusal.problems(), project.host());
    }
    Layout.window(plan, 0, size.rows() - lines.size() - 1)
        .forEach(line -> lines.add(Layout.indented(line)));
    lines.add(Layout.hints(size.columns(), List.of("enter run", "←→ choose", "esc back")));
    return Frame.of(lines);
  }
}
