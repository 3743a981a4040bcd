package jog.tui.prompt;

import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.problem.Refusal;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Layout;

/** Asks for a confirmation, or for a variable of type bool. */
record YesNoPage(Asking asking, boolean yes, String complaint)
    implements Page<Optional<Interview>> {
  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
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

  private Next<Optional<Interview>> answered(boolean answer) {
    YesNoPage from = new YesNoPage(asking, answer, "");
    if (asking.interview().confirmation().isPresent()) {
      return answer ? asking.agree(from) : asking.declined();
    }
    try {
      return asking.answer(Boolean.toString(answer), from);
    } catch (Refusal refusal) {
      return new YesNoPage(asking, answer, Asking.complaint(refusal));
    }
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(asking, size)
        .line(Layout.button("Yes", yes).add(Layout.button("No", !yes)))
        .text(complaint, Style.BAD)
        .frame("y yes", "n no", "enter choose");
  }
}
