package jog.tui.prompt;

import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.describe.PlanText;
import jog.core.problem.Refusal;
import jog.core.task.EnvVar;
import jog.core.task.Variable;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Input;
import jog.tui.terminal.Next;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.widget.Editor;

/** Asks for text. Nothing of a secret is shown, not even its length. */
record TypingPage(Asking asking, Editor editor, String complaint)
    implements Page<Optional<Interview>> {
  @Override
  public Next<Optional<Interview>> update(Input input, Size size) {
    return asking
        .leaving(input)
        .orElseGet(
            () ->
                switch (input.key()) {
                  case ENTER -> submitted();
                  case TAB, RIGHT ->
                      editor.text().isEmpty() && !asking.variable().secret()
                          ? edited(Editor.of(fallback()))
                          : edited(editor.update(input));
                  default -> edited(editor.update(input));
                });
  }

  private Next<Optional<Interview>> submitted() {
    try {
      return asking.answer(editor.text().isEmpty() ? fallback() : editor.text(), edited(editor));
    } catch (Refusal refusal) {
      return new TypingPage(asking, editor, Asking.complaint(refusal));
    }
  }

  private TypingPage edited(Editor changed) {
    return new TypingPage(asking, changed, "");
  }

  private String fallback() {
    return asking.variable().fallback().orElse("");
  }

  @Override
  public Frame view(Size size) {
    Variable variable = asking.variable();
    QuestionView view = new QuestionView(asking, size);
    if (variable.secret()) {
      view.field(Editor.of(editor.text().isEmpty() ? "" : EnvVar.MASK), "", "");
    } else {
      view.field(editor, fallback(), "");
    }
    view.text(
        complaint.isEmpty() ? String.join("; ", PlanText.notes(variable)) : complaint,
        complaint.isEmpty() ? Style.DIM : Style.BAD);
    return fallback().isEmpty() || variable.secret()
        ? view.frame("enter answer")
        : view.frame("enter answer", "tab edit default");
  }
}
