package jog.tui.prompt;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.task.EnvVar;
import jog.core.task.Variable;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.TextField;

/**
 * Asks for text. Nothing of a secret is shown, not even its length.
 *
 * @param error shown below the field until the next key, or empty
 */
record TextInputPage(QuestionFlow flow, TextField field, String error)
    implements Page<Optional<PlanDraft>> {
  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent event, Size size) {
    if (QuestionFlow.isExitKey(event)) {
      return flow.exit(event);
    }
    return switch (event.key()) {
      case ENTER -> submit();
      case TAB, RIGHT ->
          withField(
              field.text().isEmpty() && hasEditableDefault()
                  ? TextField.of(defaultValue())
                  : field.update(event));
      default -> withField(field.update(event));
    };
  }

  private Transition<Optional<PlanDraft>> submit() {
    try {
      return flow.answer(field.text().isEmpty() ? defaultValue() : field.text(), withField(field));
    } catch (RefusalException refusal) {
      return new TextInputPage(flow, field, QuestionFlow.errorMessage(refusal));
    }
  }

  /** Also clears the error. */
  private TextInputPage withField(TextField edited) {
    return new TextInputPage(flow, edited, "");
  }

  private String defaultValue() {
    return flow.variable().defaultValue().orElse("");
  }

  private boolean hasEditableDefault() {
    return !defaultValue().isEmpty() && !flow.variable().secret();
  }

  @Override
  public Frame view(Size size) {
    Variable variable = flow.variable();
    QuestionView view = new QuestionView(flow, size);
    if (variable.secret()) {
      view.addField(TextField.of(field.text().isEmpty() ? "" : EnvVar.MASK), "", "");
    } else {
      view.addField(field, defaultValue(), "");
    }
    if (error.isEmpty()) {
      view.addText(String.join("; ", PlanText.variableNotes(variable)), Style.DIM);
    } else {
      view.addText(error, Style.ERROR);
    }
    KeyHint enter = new KeyHint("enter", "answer");
    return hasEditableDefault()
        ? view.finish(enter, new KeyHint("tab", "edit default"))
        : view.finish(enter);
  }
}
