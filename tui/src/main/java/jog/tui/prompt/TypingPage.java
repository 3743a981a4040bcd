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
import jog.tui.widget.TextField;

/** Asks for text. Nothing of a secret is shown, not even its length. */
record TypingPage(QuestionFlow asking, TextField editor, String complaint)
    implements Page<Optional<PlanDraft>> {
  @Override
  public Transition<Optional<PlanDraft>> update(KeyEvent input, Size size) {
    return asking
        .leaving(input)
        .orElseGet(
            () ->
                switch (input.key()) {
                  case ENTER -> submitted();
                  case TAB, RIGHT ->
                      editor.text().isEmpty() && !asking.variable().secret()
                          ? edited(TextField.of(fallback()))
                          : edited(editor.update(input));
                  default -> edited(editor.update(input));
                });
  }

  private Transition<Optional<PlanDraft>> submitted() {
    try {
      return asking.answer(editor.text().isEmpty() ? fallback() : editor.text(), edited(editor));
    } catch (RefusalException refusal) {
      return new TypingPage(asking, editor, QuestionFlow.complaint(refusal));
    }
  }

  private TypingPage edited(TextField changed) {
    return new TypingPage(asking, changed, "");
  }

  private String fallback() {
    return asking.variable().defaultValue().orElse("");
  }

  @Override
  public Frame view(Size size) {
    Variable variable = asking.variable();
    QuestionView view = new QuestionView(asking, size);
    if (variable.secret()) {
      view.field(TextField.of(editor.text().isEmpty() ? "" : EnvVar.MASK), "", "");
    } else {
      view.field(editor, fallback(), "");
    }
    view.text(
        complaint.isEmpty() ? String.join("; ", PlanText.variableNotes(variable)) : complaint,
        complaint.isEmpty() ? Style.DIM : Style.ERROR);
    return fallback().isEmpty() || variable.secret()
        ? view.frame("enter answer")
        : view.frame("enter answer", "tab edit default");
  }
}
