package jog.tui.prompt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jog.core.ask.LineHandler;
import jog.core.ask.MenuModel;
import jog.core.ask.MenuNode;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.plan.PlanDraft;
import jog.core.plan.Question;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.run.Capture;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;
import jog.core.text.LineInput;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.tui.terminal.ProcessSignals;
import jog.tui.terminal.Tty;

/** The menu as a numbered list, and questions as lines, for a terminal that cannot draw. */
public final class PlainPerson {
  private final Tty tty;
  private final Printer out;
  private final LineInput input;

  public PlainPerson(Tty tty, LineInput input) {
    this.tty = tty;
    this.out = tty.display();
    this.input = input;
  }

  public Optional<PlanDraft> pick(MenuModel model) {
    out.print(ProblemText.of(model.project().problems(), model.project().host()));
    Deque<MenuNode> path = new ArrayDeque<>(model.path());
    while (true) {
      MenuNode node = path.getLast();
      List<MenuNode> options = new ArrayList<>(node.children());
      if (node.task().isPresent()) {
        options.add(0, node);
      }
      out.print(
          Line.of(
              String.join(" > ", path.stream().map(MenuNode::label).toList())
                  + (model.mode().dryRun() ? " (dry run)" : "")));
      out.print(Line.split(node.question(), Style.PLAIN));
      for (int i = 0; i < options.size(); i++) {
        MenuNode option = options.get(i);
        out.print(
            numbered(i, option.label() + (opens(option, node) ? " >" : ""))
                .add("  ")
                .add(option.summary(model.showsCommands())));
      }
      Optional<String> typed =
          ask("Number" + (path.size() > 1 ? ", b for back" : "") + " or q to quit: ")
              .map(String::strip);
      if (typed.isEmpty() || typed.get().equals("q")) {
        return Optional.empty();
      }
      int index = index(typed.get(), options.stream().map(MenuNode::label).toList());
      if (index >= 0 && opens(options.get(index), node)) {
        path.addLast(options.get(index));
      } else if (index >= 0) {
        return answer(model.draft(options.get(index)));
      } else if (typed.get().equals("b") && path.size() > 1) {
        path.removeLast();
      }
    }
  }

  private static boolean opens(MenuNode option, MenuNode current) {
    return option.isSubmenu() && !option.isSameAs(current);
  }

  public Optional<PlanDraft> answer(PlanDraft start) {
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
      if (!agrees(draft.nextConfirmation().get())) {
        return Optional.empty();
      }
      draft = draft.confirm();
    }
    return Optional.of(draft);
  }

  /** The REPL with only the terminal's own line editing. */
  public void converse(LineHandler handler) {
    SignalSource.Subscription ignoringCtrlC =
        new ProcessSignals()
            .subscribe(
                signal -> {
                  if (signal != Signal.INT) {
                    Runtime.getRuntime().exit(signal.status());
                  }
                });
    try (ignoringCtrlC) {
      String text = "";
      while (!handler.isOver()) {
        Optional<String> line = ask(text.isEmpty() ? handler.prompt().plain() : "… ");
        if (line.isEmpty()) {
          return;
        }
        text += line.get();
        if (handler.isComplete(text)) {
          handler.enter(text);
          text = "";
        } else {
          text += "\n";
        }
      }
    }
  }

  public boolean agrees(String question) {
    return ask(question.strip() + " [y/N] ")
        .flatMap(answer -> Variable.parseBoolean(answer.strip()))
        .orElse(false);
  }

  private Optional<String> answerTo(Question question, PlanDraft draft) {
    Variable variable = question.variable();
    List<String> choices = variable.choices();
    if (question.choicesCommand().isPresent() && !draft.isDryRun()) {
      Capture.Result result =
          Capture.start(draft.project().host(), question.choicesCommand().get()).await();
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

  private Optional<String> ask(String prompt) {
    out.write(ControlCharacters.escape(prompt));
    return input.readLine();
  }

  private static Line numbered(int index, String label) {
    return Line.of((index < 9 ? "  " : " ") + (index + 1) + ") " + label);
  }

  /** By number, else by name; -1 for neither. */
  private static int index(String typed, List<String> labels) {
    int number = typed.matches("[0-9]{1,9}") ? Integer.parseInt(typed) : 0;
    return number >= 1 && number <= labels.size() ? number - 1 : labels.indexOf(typed);
  }
}
