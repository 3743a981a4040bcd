package jog.tui.prompt;

import java.util.ArrayList;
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

/** Asks questions line by line, for a dumb terminal. */
public final class PlainPrompter {
  private static final int MAX_EARLIER_ANSWERS = 5;

  private final Tty tty;
  private final Printer out;
  private final LineInput input;

  public PlainPrompter(Tty tty, LineInput input) {
    this.tty = tty;
    this.out = tty.display();
    this.input = input;
  }

  /** Asks until the draft is complete; empty if the input ends or a confirmation is declined. */
  public Optional<PlanDraft> complete(PlanDraft initial) {
    PlanDraft draft = initial;
    while (draft.nextQuestion().isPresent()) {
      Optional<String> answer = readAnswer(draft.nextQuestion().get(), draft);
      if (answer.isEmpty()) {
        return Optional.empty();
      }
      try {
        draft = draft.answer(answer.get());
      } catch (RefusalException refusal) {
        out.print(Line.of(QuestionFlow.errorMessage(refusal), Style.ERROR));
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

  private Optional<String> readAnswer(Question question, PlanDraft draft) {
    Variable variable = question.variable();
    List<String> choices = choicesFor(question, draft);
    printOffers(variable, choices, EarlierAnswers.read(draft));
    String prompt = promptFor(variable, choices);
    Optional<String> typed = variable.secret() ? tty.withoutEcho(() -> ask(prompt)) : ask(prompt);
    return typed.map(text -> answerFor(text, variable, choices));
  }

  private void printOffers(Variable variable, List<String> choices, EarlierAnswers earlier) {
    for (int i = 0; i < choices.size(); i++) {
      String note = earlier.noteFor(choices.get(i), variable);
      out.print(numberedLine(i, choices.get(i) + (note.isEmpty() ? "" : "  (" + note + ")")));
    }
    if (choices.isEmpty()) {
      earlier.validFor(variable).stream()
          .limit(MAX_EARLIER_ANSWERS)
          .forEach(answer -> out.print(Line.of("  earlier: " + answer)));
    }
  }

  private static String answerFor(String typed, Variable variable, List<String> choices) {
    if (typed.isEmpty() && !choices.contains("")) {
      return variable.defaultValue().orElse("");
    }
    List<String> values = new ArrayList<>();
    for (String value : variable.valuesOf(typed)) {
      boolean holdsNumbers =
          variable.multiple()
              && !choices.isEmpty()
              && !choices.contains(value)
              && value.matches("[0-9 ]+");
      for (String part : holdsNumbers ? value.split(" +", -1) : new String[] {value}) {
        int index = indexOfChoice(part, choices);
        values.add(index < 0 ? part : choices.get(index));
      }
    }
    return variable.answerOf(values);
  }

  private List<String> choicesFor(Question question, PlanDraft draft) {
    if (question.choicesCommand().isEmpty() || draft.isDryRun()) {
      return question.variable().choices();
    }
    CapturedCommand command =
        CapturedCommand.start(draft.project().host(), question.choicesCommand().get());
    FetchedChoices fetched = new FetchedChoices(command.await());
    List<String> choices = fetched.choices();
    if (choices.isEmpty()) {
      out.print(Line.of(fetched.fallbackNotice(question.variable())));
    }
    return choices;
  }

  private static String promptFor(Variable variable, List<String> choices) {
    String prompt = variable.question();
    if (variable.type() == Variable.Type.BOOL) {
      prompt += " (y/n)";
    } else if (variable.multiple()) {
      prompt += choices.isEmpty() ? " (several, with commas)" : " (several, as in 1,2)";
    }
    if (variable.defaultValue().isPresent() && !variable.secret()) {
      prompt += " [" + (variable.allowsNoPicks() ? "none" : variable.defaultValue().get()) + "]";
    }
    return prompt + " ";
  }

  /** Prints the prompt and reads a line; empty at the end of the input. */
  public Optional<String> ask(String prompt) {
    out.write(ControlCharacters.escape(prompt));
    return input.readLine();
  }

  /** A row of a numbered list. The numbers start at 1. */
  public static Line numberedLine(int index, String label) {
    return Line.of((index < 9 ? "  " : " ") + (index + 1) + ") " + label);
  }

  /** Finds a choice by its number, or else by its label. Returns -1 if there is none. */
  public static int indexOfChoice(String typed, List<String> labels) {
    int number = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
    return number >= 1 && number <= labels.size() ? number - 1 : labels.indexOf(typed);
  }
}
