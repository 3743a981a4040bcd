package jog.tui.prompt;

import java.util.List;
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

/**
 * Waits for a {@code choices-from} command. If it gives no choices, the answer is typed instead.
 */
record FetchingPage(QuestionFlow flow, CapturedCommand command) implements QuestionPage {
  /**
   * How long to wait before showing this page, so that it does not flash by for a quick command.
   */
  private static final int INITIAL_WAIT_MILLIS = 300;

  static Page<Optional<PlanDraft>> start(QuestionFlow flow, Step.Run run) {
    return new FetchingPage(flow, CapturedCommand.start(flow.draft().project().host(), run))
        .poll(INITIAL_WAIT_MILLIS);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public Kind kind() {
    return Kind.FETCHING;
  }

  @Override
  public String hint(QuestionAction action) {
    return "";
  }

  @Override
  public void onLeave() {
    command.cancel();
  }

  @Override
  public Transition<Optional<PlanDraft>> perform(QuestionAction action, KeyEvent event, Size size) {
    return poll(0);
  }

  /** Returns the question's page if the command ends within the timeout, and otherwise this one. */
  private Page<Optional<PlanDraft>> poll(int timeoutMillis) {
    Optional<CapturedCommand.Result> result = command.poll(timeoutMillis);
    if (result.isEmpty()) {
      return this;
    }
    FetchedChoices fetched = new FetchedChoices(result.get());
    List<String> choices = fetched.choices();
    return choices.isEmpty()
        ? TextInputPage.of(flow, fetched.fallbackNotice(flow.variable()))
        : ChoicePage.of(flow, choices);
  }

  @Override
  public Frame view(Size size) {
    return new QuestionView(this, size)
        .addText("Running " + flow.variable().choicesFrom().orElse("") + " …", Style.DIM)
        .finish();
  }
}
