package jog.core.run;

import java.nio.file.Path;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.describe.PlanText;
import jog.core.describe.Remarks;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Typed;
import jog.core.source.Project;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** Takes a request through its questions to a dry run, a hand-off or a supervised run. */
public final class Runner {
  /** The status after a menu or a question was cancelled. */
  public static final int CANCELLED = 130;

  private final Desk desk;
  private final Manner manner;
  private final Console console;

  public Runner(Desk desk, Manner manner) {
    this.desk = desk;
    this.manner = manner;
    this.console = desk.console();
  }

  public boolean canShowMenu() {
    return console.keyboard() && console.out().isTerminal();
  }

  public int menu(Project project, String start, Options options) {
    Offer offer = new Offer(project, start, options, manner.mode(), manner.documented());
    return desk.person().pick(offer).map(interview -> finish(interview, true)).orElse(CANCELLED);
  }

  public int run(Project project, Request request) {
    Interview interview = Interview.of(project, request, manner.mode());
    if (interview.isDone()) {
      return finish(interview, false);
    } else if (interview.isDryRun() ? canShowMenu() : console.canAsk()) {
      return desk.person()
          .answer(interview)
          .map(answered -> finish(answered, true))
          .orElse(CANCELLED);
    }
    return finish(interview.isDryRun() ? interview : interview.unattended(), false);
  }

  /**
   * @param asked whether a person helped to make the request, and may like to type it next time
   */
  private int finish(Interview interview, boolean asked) {
    Host host = interview.project().host();
    Step step = interview.plan().step();
    String typed = asked ? Typed.line(interview.project(), interview.request()) : "";
    if (interview.isDryRun()) {
      if (interview.request().work() instanceof Request.Tasks tasks) {
        console.out().print(PlanText.heading(tasks.target().task(), host, 0));
      }
      console.out().print(PlanText.of(interview.plan(), host));
      return 0;
    }
    boolean single = step.runs().size() == 1;
    if (asked && !single && !manner.quiet()) {
      console.err().print(Line.of(typed, Style.CHOSEN));
    }
    Remarks remarks =
        new Remarks(
            manner.quiet() || interview.request().work() instanceof Request.Program,
            single ? typed : "");
    if (desk.launcher().isPresent()) {
      desk.launcher()
          .get()
          .handOff(HandOff.script(step, Path.of("").toAbsolutePath(), console.err(), remarks));
      return 0;
    }
    long start = System.nanoTime();
    int status = new Supervisor(host, console.err(), remarks).run(step, desk.signals());
    if (manner.timed()) {
      console
          .err()
          .print(Line.of("took " + Remarks.duration(System.nanoTime() - start), Style.DIM));
    }
    return status;
  }
}
