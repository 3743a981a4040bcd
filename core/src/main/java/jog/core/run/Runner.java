package jog.core.run;

import java.nio.file.Path;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.describe.PlanText;
import jog.core.describe.Remarks;
import jog.core.host.Host;
import jog.core.plan.Callers;
import jog.core.plan.Options;
import jog.core.plan.Plan;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Typed;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.store.LastRun;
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
    Offer offer =
        new Offer(project, start, lastPick(project), options, manner.mode(), manner.documented());
    return desk.person().pick(offer).map(interview -> finish(interview, true)).orElse(CANCELLED);
  }

  private static String lastPick(Project project) {
    try {
      return LastRun.read(project.host(), project.root()).map(LastRun::task).orElse("");
    } catch (Refusal unreadable) {
      return "";
    }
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
      print(interview.project(), interview.request());
      return 0;
    }
    if (interview.request().work() instanceof Request.Tasks && !Callers.any(host)) {
      new LastRun(
              interview.request().label(),
              host.directory(),
              Typed.words(interview.project(), interview.request()))
          .keep(host, interview.project().root());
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
    int status = new Supervisor(host, console, remarks).run(step, desk.signals());
    if (manner.timed()) {
      console
          .err()
          .print(Line.of("took " + Remarks.duration(System.nanoTime() - start), Style.DIM));
    }
    return status;
  }

  /** Prints a request's plan, with no question asked. */
  public void print(Project project, Request request) {
    Plan plan = Planner.plan(project, request);
    if (request.work() instanceof Request.Tasks tasks) {
      console.out().print(PlanText.heading(tasks.target().task(), project.host(), 0));
    }
    console.out().print(PlanText.of(plan, project.host()));
  }
}
