package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.report.ProblemText;
import jog.core.text.Line;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;

/** Asks whether the marked tasks run together or in order, and shows the resulting plan. */
record MarkedPage(Menu menu, boolean together) implements Page<Optional<PlanDraft>> {
  private static final List<KeyHint> HINTS =
      List.of(new KeyHint("enter", "run"), new KeyHint("←→", "choose"), new KeyHint("esc", "back"));

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    if (event.isCancel()) {
      return QuestionFlow.CANCELLED;
    }
    // The shortcuts are p for parallel and s for series.
    if (event.isTyped("ps")) {
      return new MarkedPage(menu, event.isTyped("p")).submit();
    }
    return switch (event.key()) {
      case ENTER -> submit();
      case ESCAPE -> menu;
      case LEFT, RIGHT, UP, DOWN, TAB -> new MarkedPage(menu, !together);
      default -> this;
    };
  }

  private Transition<Optional<PlanDraft>> submit() {
    return menu.startQuestions(this::draft, this);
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
    lines.add(Layout.button("Together", together).add(Layout.button("In order", !together)));
    lines.add(Layout.rule(size.columns()));
    for (Line line : Layout.window(planText(), 0, size.rows() - lines.size() - 1)) {
      lines.add(Layout.indent(line));
    }
    lines.add(Layout.footer(size.columns(), HINTS));
    return Frame.withoutCursor(lines);
  }

  private List<Line> planText() {
    Host host = menu.model().project().host();
    try {
      return PlanText.of(draft().plan(), host);
    } catch (RefusalException refusal) {
      return ProblemText.of(refusal.problems(), host);
    }
  }
}
