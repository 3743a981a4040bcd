package jog.tui.prompt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jog.core.ask.Conversation;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.ask.Place;
import jog.core.describe.ProblemText;
import jog.core.plan.Question;
import jog.core.problem.Refusal;
import jog.core.run.Capture;
import jog.core.run.Signal;
import jog.core.run.Signals;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.LineInput;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.core.text.Visible;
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

  public Optional<Interview> pick(Offer offer) {
    out.print(ProblemText.of(offer.project().problems(), offer.project().host()));
    Deque<Place> path = new ArrayDeque<>(offer.path());
    while (true) {
      Place place = path.getLast();
      List<Place> options = new ArrayList<>(place.children());
      if (place.task().isPresent()) {
        options.add(0, place);
      }
      out.print(
          Line.of(
              String.join(" > ", path.stream().map(Place::label).toList())
                  + (offer.mode().dryRun() ? " (dry run)" : "")));
      out.print(Line.each(place.question(), Style.PLAIN));
      for (int i = 0; i < options.size(); i++) {
        Place option = options.get(i);
        out.print(
            numbered(i, option.label() + (opens(option, place) ? " >" : ""))
                .add("  ")
                .add(option.summary(offer.documented())));
      }
      Optional<String> typed =
          ask("Number" + (path.size() > 1 ? ", b for back" : "") + " or q to quit: ")
              .map(String::strip);
      if (typed.isEmpty() || typed.get().equals("q")) {
        return Optional.empty();
      }
      int index = index(typed.get(), options.stream().map(Place::label).toList());
      if (index >= 0 && opens(options.get(index), place)) {
        path.addLast(options.get(index));
      } else if (index >= 0) {
        return answer(offer.interview(options.get(index)));
      } else if (typed.get().equals("b") && path.size() > 1) {
        path.removeLast();
      }
    }
  }

  private static boolean opens(Place option, Place current) {
    return option.isSubmenu() && !option.isAt(current);
  }

  public Optional<Interview> answer(Interview start) {
    Interview interview = start;
    while (interview.question().isPresent()) {
      Optional<String> answer = answerTo(interview.question().get(), interview);
      if (answer.isEmpty()) {
        return Optional.empty();
      }
      try {
        interview = interview.answer(answer.get());
      } catch (Refusal refusal) {
        out.print(Line.of(Asking.complaint(refusal), Style.BAD));
      }
    }
    while (interview.confirmation().isPresent()) {
      if (!agrees(interview.confirmation().get())) {
        return Optional.empty();
      }
      interview = interview.agree();
    }
    return Optional.of(interview);
  }

  /** The REPL with only the terminal's own line editing. */
  public void converse(Conversation conversation) {
    Signals.Subscription ignoringCtrlC =
        new ProcessSignals()
            .divert(
                signal -> {
                  if (signal != Signal.INT) {
                    Runtime.getRuntime().exit(signal.status());
                  }
                });
    try (ignoringCtrlC) {
      String text = "";
      while (!conversation.isOver()) {
        Optional<String> line = ask(text.isEmpty() ? conversation.prompt().plain() : "… ");
        if (line.isEmpty()) {
          return;
        }
        text += line.get();
        if (conversation.isComplete(text)) {
          conversation.enter(text);
          text = "";
        } else {
          text += "\n";
        }
      }
    }
  }

  public boolean agrees(String question) {
    return ask(question.strip() + " [y/N] ")
        .flatMap(answer -> Variable.truth(answer.strip()))
        .orElse(false);
  }

  private Optional<String> answerTo(Question question, Interview interview) {
    Variable variable = question.variable();
    List<String> choices = variable.choices();
    if (question.choices().isPresent() && !interview.isDryRun()) {
      Capture.Result result =
          Capture.start(interview.project().host(), question.choices().get()).await();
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
                .fallback()
                .filter(value -> !variable.secret())
                .map(value -> " [" + value + "]")
                .orElse("")
            + " ";
    Optional<String> typed = variable.secret() ? tty.withoutEcho(() -> ask(prompt)) : ask(prompt);
    int index = index(typed.orElse(""), choices);
    return index >= 0
        ? Optional.of(choices.get(index))
        : typed.map(text -> text.isEmpty() ? variable.fallback().orElse("") : text);
  }

  private Optional<String> ask(String prompt) {
    out.write(Visible.of(prompt));
    return input.line();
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
