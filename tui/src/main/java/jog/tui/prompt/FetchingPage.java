package jog.tui.prompt;

import java.util.Optional;
import jog.core.exec.process.CapturedCommand;
import jog.core.plan.PlanDraft;
import jog.core.plan.Step;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.TextField;

/** Waits for {@code choices-from}. If that gives nothing, the answer is typed instead. */
record FetchingPage(QuestionFlow asking, CapturedCommand capture)
    implements Page<Optional<PlanDraft>> {
  /** A quick command is waited for, so that no page flashes by. */
  private static final int PATIENCE_MILLIS = 300;

  static Page<Optional<PlanDraft>> start(QuestionFlow asking, Step.Run command) {
    return new FetchingPage(asking, CapturedCommand.start(asking.draft().project().host(), command))
        .after(PATIENCE_MILLIS);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    Optional<Transition<Optional<PlanDraft>>> leaving = asking.leaving(input);
    leaving.ifPresent(unused -> capture.cancel());
    return leaving.orElseGet(() -> after(0));
  }

  private Page<Optional<PlanDraft>> after(int millis) {
    FetchedChoices result = capture.poll(millis).map(FetchedChoices::new).orElse(null);
    if (result == null) {
      return this;
    }
    return result.choices().isEmpty()
        ? new TypingPage(asking, TextField.EMPTY, result.whyNoChoices())
        : ChoicePage.of(asking, result.choices());
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(asking, size)
        .text("Running " + asking.variable().choicesFrom().orElse("") + " …", Style.DIM)
        .frame();
  }
}
