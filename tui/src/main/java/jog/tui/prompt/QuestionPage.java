package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.TextPage;

/** A page of a {@link QuestionFlow}. The keys that all such pages share are handled here. */
interface QuestionPage extends Page<Optional<PlanDraft>> {
  /** Decides which {@link QuestionAction}s a page has. */
  enum Kind {
    TEXT,
    PATH,
    SECRET,
    CHOICE,
    MULTIPLE,
    YES_NO,
    FETCHING
  }

  QuestionFlow flow();

  Kind kind();

  /** Handles an action of this kind of page, or Esc while it {@link #canClear}. */
  Transition<Optional<PlanDraft>> perform(QuestionAction action, KeyEvent event, Size size);

  /** The footer's words for an action; empty where its key does nothing now, or needs no hint. */
  String hint(QuestionAction action);

  /** Whether Esc has something to clear before it leaves. */
  default boolean canClear() {
    return false;
  }

  /** Called when the page is left without an answer. */
  default void onLeave() {}

  @Override
  default Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    // The press before a click must not move a row from under the mouse.
    if (event.key() == Key.MOUSE_OTHER) {
      return this;
    }
    QuestionAction action = QuestionAction.of(event, kind());
    return switch (action) {
      case QUIT -> leave(QuestionFlow.CANCELLED);
      case BACK -> leave(flow().back());
      case ESCAPE -> canClear() ? perform(action, event, size) : leave(flow().back());
      case HELP -> TextPage.ofKeys(QuestionAction.help(kind()), this);
      default -> perform(action, event, size);
    };
  }

  private Transition<Optional<PlanDraft>> leave(Transition<Optional<PlanDraft>> next) {
    onLeave();
    return next;
  }
}
