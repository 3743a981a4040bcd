package jog.tui.prompt;

import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.plan.Step;
import jog.core.run.Capture;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Editor;

/** Waits for {@code choices-from}. If that gives nothing, the answer is typed instead. */
record FetchingPage(Asking asking, Capture capture) implements Page<Optional<Interview>> {
  /** A quick command is waited for, so that no page flashes by. */
  private static final int PATIENCE_MILLIS = 300;

  static Page<Optional<Interview>> start(Asking asking, Step.Run command) {
    return new FetchingPage(asking, Capture.start(asking.interview().project().host(), command))
        .after(PATIENCE_MILLIS);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
    Optional<Next<Optional<Interview>>> leaving = asking.leaving(input);
    leaving.ifPresent(unused -> capture.cancel());
    return leaving.orElseGet(() -> after(0));
  }

  private Page<Optional<Interview>> after(int millis) {
    Capture.Result result = capture.poll(millis).orElse(null);
    if (result == null) {
      return this;
    }
    return result.choices().isEmpty()
        ? new TypingPage(asking, Editor.EMPTY, result.whyNoChoices())
        : ChoicePage.of(asking, result.choices());
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(asking, size)
        .text("Running " + asking.variable().choicesFrom().orElse("") + " …", Style.DIM)
        .frame();
  }
}
