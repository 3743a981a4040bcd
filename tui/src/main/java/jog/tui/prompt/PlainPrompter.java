package jog.tui.prompt;

import java.util.List;
import java.util.Optional;
import jog.core.exec.process.CapturedCommand;
import jog.core.plan.PlanDraft;
import jog.core.plan.Question;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;
import jog.core.text.LineInput;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.tui.terminal.Tty;

/** Asks questions as lines, for a terminal that cannot draw. */
public final class PlainPrompter {
  private final Tty tty;
  private final Printer out;
  private final LineInput input;

  public PlainPrompter(Tty tty, LineInput input) {
    this.tty = tty;
    this.out = tty.display();
    this.input = input;
  }

  public Optional<PlanDraft> complete(PlanDraft start) {
    PlanDraft draft = start;
    while (draft.nextQuestion().isPresent()) {
      Optional<String> answer = answerTo(draft.nextQuestion().get(), draft);
      if (answer.isEmpty()) {
        return Optional.empty();
      }
      try {
        draft = draft.answer(answer.get());
      } catch (RefusalException refusal) {
        out.print(Line.of(QuestionFlow.complaint(refusal), Style.ERROR));
      }
    }
    while (draft.nextConfirmation().isPresent()) {
      if (!confirm(draft.nextConfirmation().get())) {
        return Optional.empty();
      }
      draft = draft.confirm();
    }
    return Optional.of(draft);
  }

  public boolean confirm(String question) {
    return ask(question.strip() + " [y/N] ")
        .flatMap(answer -> Variable.parseBoolean(answer.strip()))
        .orElse(false);
  }

  private Optional<String> answerTo(Question question, PlanDraft draft) {
    Variable variable = question.variable();
    List<String> choices = variable.choices();
    if (question.choicesCommand().isPresent() && !draft.isDryRun()) {
      FetchedChoices result =
          new FetchedChoices(
              CapturedCommand.start(draft.project().host(), question.choicesCommand().get())
                  .await());
      choices = result.choices();
      if (choices.isEmpty()) {
        out.print(Line.of(result.whyNoChoices()));
      }
    }
    for (int i = 0; i < choices.size(); i++) {
      out.print(numbered(i, choices.get(i)));
    }
    String prompt =
        variable.question()
            + (variable.type() == Variable.Type.BOOL ? " (y/n)" : "")
            + variable
                .defaultValue()
                .filter(value -> !variable.secret())
                .map(value -> " [" + value + "]")
                .orElse("")
            + " ";
    Optional<String> typed = variable.secret() ? tty.withoutEcho(() -> ask(prompt)) : ask(prompt);
    int index = index(typed.orElse(""), choices);
    return index >= 0
        ? Optional.of(choices.get(index))
        : typed.map(text -> text.isEmpty() ? variable.defaultValue().orElse("") : text);
  }

  public Optional<String> ask(String prompt) {
    out.write(ControlCharacters.escape(prompt));
    return input.readLine();
  }

  public static Line numbered(int index, String label) {
    return Line.of((index < 9 ? "  " : " ") + (index + 1) + ") " + label);
  }

  /** By number, else by name; -1 for neither. */
  public static int index(String typed, List<String> labels) {
    int number = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
    return number >= 1 && number <= labels.size() ? number - 1 : labels.indexOf(typed);
  }
}
