package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.Layout;

/**
 * Asks for a confirmation, or for a variable of type bool.
 *
 * @param lastAnswer what the variable was answered in the latest run
 * @param error why the last answer was refused, or empty
 */
record YesNoPage(QuestionFlow flow, Optional<Boolean> lastAnswer, boolean yesSelected, String error)
    implements QuestionPage {
  static YesNoPage of(QuestionFlow flow, boolean yesSelected) {
    Optional<Boolean> lastAnswer =
        EarlierAnswers.read(flow.draft()).all().stream()
            .findFirst()
            .flatMap(Variable::parseBoolean);
    return new YesNoPage(flow, lastAnswer, yesSelected, "");
  }

  @Override
  public Kind kind() {
    return Kind.YES_NO;
  }

  @Override
  public Transition<Optional<PlanDraft>> perform(QuestionAction action, KeyEvent event, Size size) {
    return switch (action) {
      case CHOOSE -> submit(yesSelected);
      case YES -> submit(true);
      case NO -> submit(false);
      case SWITCH -> select(!yesSelected);
      case CLICK -> click(event, size);
      default -> this;
    };
  }

  private Transition<Optional<PlanDraft>> click(KeyEvent event, Size size) {
    if (event.row() != new QuestionView(this, size).nextRow()
        || event.column() >= buttons().width()) {
      return this;
    }
    boolean isOnYes = event.column() < yesButton().width();
    return event.key() == Key.DOUBLE_CLICK ? submit(isOnYes) : select(isOnYes);
  }

  private YesNoPage select(boolean yes) {
    return new YesNoPage(flow, lastAnswer, yes, "");
  }

  private Transition<Optional<PlanDraft>> submit(boolean answer) {
    if (flow.draft().nextConfirmation().isPresent()) {
      return answer ? flow.confirm(select(true)) : flow.onDecline();
    }
    try {
      return flow.answer(Boolean.toString(answer), select(answer));
    } catch (RefusalException refusal) {
      return new YesNoPage(flow, lastAnswer, answer, QuestionFlow.errorMessage(refusal));
    }
  }

  @Override
  public String hint(QuestionAction action) {
    return switch (action) {
      case YES -> "yes";
      case NO -> "no";
      case CHOOSE -> "choose";
      default -> "";
    };
  }

  @Override
  public Frame view(Size size) {
    String note = lastAnswer.map(yes -> "   last time " + (yes ? "yes" : "no")).orElse("");
    return new QuestionView(this, size)
        .addLine(buttons().add(note, Style.DIM))
        .addText(error, Style.ERROR)
        .finish();
  }

  private Line buttons() {
    return yesButton().add(Layout.button("No", !yesSelected));
  }

  private Line yesButton() {
    return Layout.button("Yes", yesSelected);
  }
}
