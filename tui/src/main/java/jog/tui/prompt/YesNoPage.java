package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.Layout;

/** Asks for a confirmation, or for a variable of type bool. */
record YesNoPage(QuestionFlow asking, boolean yes, String complaint)
    implements Page<Optional<PlanDraft>> {
  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    return asking
        .leaving(input)
        .orElseGet(
            () ->
                switch (input.key()) {
                  case ENTER -> answered(yes);
                  case LEFT, RIGHT, UP, DOWN, TAB -> new YesNoPage(asking, !yes, "");
                  default -> input.isTyped("yYnN") ? answered(input.isTyped("yY")) : this;
                });
  }

  private Transition<Optional<PlanDraft>> answered(boolean answer) {
    YesNoPage from = new YesNoPage(asking, answer, "");
    if (asking.draft().nextConfirmation().isPresent()) {
      return answer ? asking.agree(from) : asking.declined();
    }
    try {
      return asking.answer(Boolean.toString(answer), from);
    } catch (RefusalException refusal) {
      return new YesNoPage(asking, answer, QuestionFlow.complaint(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(asking, size)
        .line(Layout.button("Yes", yes).add(Layout.button("No", !yes)))
        .text(complaint, Style.ERROR)
        .frame("y yes", "n no", "enter choose");
  }
}
