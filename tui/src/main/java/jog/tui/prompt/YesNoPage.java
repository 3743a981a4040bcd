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
import jog.tui.widget.KeyHint;
import jog.tui.widget.Layout;

/**
 * Asks for a confirmation, or for a variable of type bool.
 *
 * @param error why the last answer was refused, or empty
 */
record YesNoPage(QuestionFlow flow, boolean yesSelected, String error)
    implements Page<Optional<PlanDraft>> {
  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    if (QuestionFlow.isExitKey(event)) {
      return flow.exit(event);
    }
    return switch (event.key()) {
      case ENTER -> submit(yesSelected);
      case LEFT, RIGHT, UP, DOWN, TAB -> new YesNoPage(flow, !yesSelected, "");
      default -> event.isTyped("yYnN") ? submit(event.isTyped("yY")) : this;
    };
  }

  private Transition<Optional<PlanDraft>> submit(boolean answer) {
    YesNoPage answered = new YesNoPage(flow, answer, "");
    if (flow.draft().nextConfirmation().isPresent()) {
      return answer ? flow.confirm(answered) : flow.onDecline();
    }
    try {
      return flow.answer(Boolean.toString(answer), answered);
    } catch (RefusalException refusal) {
      return new YesNoPage(flow, answer, QuestionFlow.errorMessage(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(flow, size)
        .addLine(Layout.button("Yes", yesSelected).add(Layout.button("No", !yesSelected)))
        .addText(error, Style.ERROR)
        .finish(new KeyHint("y", "yes"), new KeyHint("n", "no"), new KeyHint("enter", "choose"));
  }
}
