package jog.tui.menu;

import java.util.Optional;
import java.util.function.Supplier;
import jog.core.host.Host;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.TextPage;

/** The questions of a picked task, as pages of the menu. */
record QuestionPages(Page<Optional<PlanDraft>> question) implements Page<Optional<MenuChoice>> {
  /** Starts on the draft's questions, or shows why the draft cannot be planned. */
  static Transition<Optional<MenuChoice>> start(
      Supplier<PlanDraft> draft, Host host, Page<Optional<MenuChoice>> back) {
    try {
      return convert(QuestionFlow.start(draft.get(), new Back(back)));
    } catch (RefusalException refusal) {
      return TextPage.ofRefusal("It cannot run", refusal, host, back);
    }
  }

  @Override
  public Transition<Optional<MenuChoice>> update(KeyEvent event, Size size) {
    return convert(question.update(event, size));
  }

  @Override
  public Frame view(Size size) {
    return question.view(size);
  }

  @Override
  public boolean isLive() {
    return question.isLive();
  }

  private static Transition<Optional<MenuChoice>> convert(Transition<Optional<PlanDraft>> next) {
    if (next instanceof Back back) {
      return back.menuPage();
    } else if (next instanceof Page<Optional<PlanDraft>> page) {
      return new QuestionPages(page);
    }
    return new Transition.Done<>(
        ((Transition.Done<Optional<PlanDraft>>) next).result().map(MenuChoice.Run::new));
  }

  /** Stands for the page before the first question, whose result has another type. */
  private record Back(Page<Optional<MenuChoice>> menuPage) implements Page<Optional<PlanDraft>> {
    @Override
    public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
      return this;
    }

    @Override
    public Frame view(Size size) {
      return menuPage.view(size);
    }
  }
}
