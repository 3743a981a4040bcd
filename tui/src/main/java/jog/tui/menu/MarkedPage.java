package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.Layout;

/** Asks whether the marked tasks run together or in order, above the plan for that. */
record MarkedPage(Menu menu, boolean together) implements Page<Optional<PlanDraft>> {
  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    if (input.cancels()) {
      return QuestionFlow.CANCELLED;
    }
    return switch (input.key()) {
      case ENTER -> menu.asking(this::interview, this);
      case ESCAPE -> menu;
      case LEFT, RIGHT, UP, DOWN, TAB -> new MarkedPage(menu, !together);
      default ->
          input.isTyped("ps")
              ? new MarkedPage(menu, input.isTyped("p")).update(KeyEvent.of(Key.ENTER), size)
              : this;
    };
  }

  private PlanDraft interview() {
    return menu.model().draft(menu.marked(), together);
  }

  @Override
  public Frame view(Size size) {
    Project project = menu.model().project();
    List<Line> lines =
        new ArrayList<>(
            List.of(
                Layout.header(
                    List.of(project.title(), menu.marked().size() + " tasks"),
                    menu.model().mode().dryRun(),
                    "",
                    size.columns()),
                Layout.button("Together", together).add(Layout.button("In order", !together)),
                Layout.rule(size.columns(), 0, "")));
    List<Line> plan;
    try {
      plan = PlanText.of(interview().plan(), project.host());
    } catch (RefusalException refusal) {
      plan = ProblemText.of(refusal.problems(), project.host());
    }
    Layout.window(plan, 0, size.rows() - lines.size() - 1)
        .forEach(line -> lines.add(Layout.indented(line)));
    lines.add(Layout.hints(size.columns(), List.of("enter run", "←→ choose", "esc back")));
    return Frame.of(lines);
  }
}
