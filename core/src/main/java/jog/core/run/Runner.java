package jog.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import jog.core.ask.Interview;
import jog.core.ask.Offer;
import jog.core.describe.PlanText;
import jog.core.describe.ProblemText;
import jog.core.describe.Remarks;
import jog.core.plan.Callers;
import jog.core.plan.Options;
import jog.core.plan.Plan;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.plan.Typed;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.Trust;
import jog.core.task.Locked;
import jog.core.task.Task;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/** Takes a request through its questions to a dry run, a hand-off or a supervised run. */
public final class Runner {
  /** The status after a menu or a question was cancelled. */
  public static final int CANCELLED = 130;

  /** How a request came about. A person who helped to make it may like to type it next time. */
  private enum Origin {
    TYPED,
    ANSWERED,
    PICKED
  }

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
    if (!desk.replay().isEmpty()) {
      return replayed(project, Replay.read(desk.replay()).picked(project, options), Origin.PICKED);
    }
    Offer offer =
        new Offer(project, start, lastPick(project), options, manner.mode(), manner.documented());
    Optional<Interview> picked = desk.person().pick(offer);
    List<Task> locked =
        picked.stream()
            .flatMap(interview -> interview.request().targets().stream())
            .map(Target::task)
            .filter(Task::isLocked)
            .toList();
    if (!locked.isEmpty()) {
      return menu(unlock(project, locked) ? project.reloaded() : project, start, options);
    }
    return picked.map(interview -> finish(interview, Origin.PICKED)).orElse(CANCELLED);
  }

  /**
   * Asks whether to trust each source, which {@code --yes} never answers. Returns whether any is
   * trusted now.
   */
  public boolean unlock(Project project, List<Task> locked) {
    boolean any = false;
    for (Task task : console.canAsk() ? locked : List.<Task>of()) {
      Locked source = (Locked) task.recipe();
      if (desk.person()
          .agrees(
              "Listing the tasks of "
                  + project.host().shown(source.source())
                  + " runs its code, and all that it requires. Trust it?")) {
        new Trust(project.host()).grant(source.source(), source.code());
        any = true;
      }
    }
    return any;
  }

  public int run(Project project, Request request) {
    List<Task> locked =
        request.work() instanceof Request.Tasks one && one.target().task().isLocked()
            ? List.of(one.target().task())
            : List.of();
    if (!locked.isEmpty() && !manner.mode().dryRun()) {
      if (!unlock(project, locked)) {
        throw new Refusal(
            locked.get(0).at(), "this source is locked", "Allow its code to run with jog --trust.");
      }
      return 0;
    } else if (!desk.replay().isEmpty()) {
      return replayed(
          project, request.answering(Replay.read(desk.replay()).answers()), Origin.TYPED);
    }
    Interview planned = Interview.of(project, request, manner.mode());
    Interview interview = planned.isDryRun() || restarts(planned) ? planned : planned.evaluated();
    if (interview.isDone()) {
      return finish(interview, Origin.TYPED);
    } else if (interview.isDryRun() ? canShowMenu() : console.canAsk()) {
      return desk.person()
          .answer(interview)
          .map(answered -> finish(answered, Origin.ANSWERED))
          .orElse(CANCELLED);
    }
    return finish(interview.isDryRun() ? interview : interview.unattended(), Origin.TYPED);
  }

  /** Prints a request's plan, with no question asked. */
  public void print(Project project, Request request) {
    Plan plan = Planner.plan(project, request);
    if (request.work() instanceof Request.Tasks tasks) {
      console.out().print(PlanText.heading(tasks.target().task(), project.host(), 0));
    }
    console.out().print(PlanText.of(plan, project.host()));
  }

  private int replayed(Project project, Request request, Origin origin) {
    return finish(
        Interview.of(project, request, new Interview.Mode(false, true)).unattended(), origin);
  }

  private static String lastPick(Project project) {
    try {
      return LastRun.read(project.host(), project.root()).map(LastRun::task).orElse("");
    } catch (Refusal unreadable) {
      return "";
    }
  }

  private boolean restarts(Interview interview) {
    return desk.launcher().isPresent() && interview.plan().step().needsSupervisor();
  }

  private int finish(Interview asked, Origin origin) {
    Interview interview = asked.isDryRun() || restarts(asked) ? asked : asked.evaluated();
    Project project = interview.project();
    Request request = interview.request();
    Step step = interview.plan().step();
    if (interview.isDryRun()) {
      print(project, request);
      return 0;
    } else if (restarts(interview)) {
      desk.launcher().get().restart(Replay.of(request));
      return 0;
    }
    boolean program = request.work() instanceof Request.Program;
    if (!program && project.scope().tool().isEmpty() && !Callers.any(project.host())) {
      new LastRun(
              request.label(),
              project.host().directory(),
              Typed.words(project, request, interview.plan()))
          .keep(project.host(), project.root());
    }
    String typed = origin == Origin.TYPED ? "" : Typed.line(project, request, interview.plan());
    boolean single = step.runs().size() == 1;
    if (!typed.isEmpty() && !single && !manner.quiet()) {
      console.err().print(Line.of(typed, Style.CHOSEN));
    }
    console
        .err()
        .print(
            ProblemText.of(
                manner.quiet() ? List.of() : interview.plan().warnings(), project.host()));
    if (!manner.quiet() && !program && !interview.plan().loadedFiles().isEmpty()) {
      console
          .err()
          .print(
              Line.of(
                  "loaded "
                      + interview.plan().loadedFiles().stream()
                          .map(project.host()::shown)
                          .collect(Collectors.joining(", ")),
                  Style.DIM));
    }
    Remarks remarks =
        new Remarks(
            manner.quiet()
                || program
                || (request.work() instanceof Request.Tasks one
                    && one.target().task().recipe().isSilent()),
            single ? typed : "");
    if (desk.launcher().isPresent()) {
      desk.launcher()
          .get()
          .handOff(
              HandOff.script(
                  step, project.host(), Path.of("").toAbsolutePath(), console.err(), remarks));
      return 0;
    }
    boolean together =
        step.all().stream().anyMatch(each -> each instanceof Step.Group group && group.limit() > 1);
    return supervise(
        interview,
        remarks,
        manner
            .output()
            .or(
                () ->
                    origin == Origin.PICKED && together
                        ? Optional.of(Output.PANES)
                        : Optional.empty()));
  }

  private int supervise(Interview interview, Remarks remarks, Optional<Output> output) {
    Supplier<Supervisor> supervisors =
        () -> new Supervisor(interview.project().host(), desk, remarks, output);
    long start = System.nanoTime();
    int status =
        manner.watching()
            ? new WatchLoop(interview, desk, supervisors, manner.quiet()).run()
            : supervisors.get().run(interview.plan().step(), desk.signals());
    if (manner.timed()) {
      console
          .err()
          .print(Line.of("took " + Remarks.duration(System.nanoTime() - start), Style.DIM));
    }
    return status;
  }
}
