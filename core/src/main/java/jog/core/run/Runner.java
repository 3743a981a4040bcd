package jog.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import jog.core.ask.MenuModel;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.script.ScriptWriter;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.RecursionGuard;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.report.ProblemText;
import jog.core.report.RunMessages;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.TrustStore;
import jog.core.task.LockedRecipe;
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
  private final RunOptions manner;
  private final Console console;

  public Runner(Desk desk, RunOptions manner) {
    this.desk = desk;
    this.manner = manner;
    this.console = desk.console();
  }

  public boolean canShowMenu() {
    return console.inputIsTerminal() && console.out().isTerminal();
  }

  public int menu(Project project, String start, PlanOptions options) {
    if (!desk.replay().isEmpty()) {
      return replayed(project, Replay.read(desk.replay()).picked(project, options), Origin.PICKED);
    }
    MenuModel model =
        new MenuModel(
            project, start, lastPick(project), options, manner.mode(), manner.showsCommands());
    Optional<PlanDraft> picked = desk.person().pick(model);
    List<Task> locked =
        picked.stream()
            .flatMap(draft -> draft.request().targets().stream())
            .map(Target::task)
            .filter(Task::isLocked)
            .toList();
    if (!locked.isEmpty()) {
      return menu(unlock(project, locked) ? project.reload() : project, start, options);
    }
    return picked.map(draft -> finish(draft, Origin.PICKED)).orElse(CANCELLED);
  }

  /**
   * Asks whether to trust each source, which {@code --yes} never answers. Returns whether any is
   * trusted now.
   */
  public boolean unlock(Project project, List<Task> locked) {
    boolean any = false;
    for (Task task : console.canAsk() ? locked : List.<Task>of()) {
      LockedRecipe source = (LockedRecipe) task.recipe();
      if (desk.person()
          .agrees(
              "Listing the tasks of "
                  + project.host().displayPath(source.source())
                  + " runs its code, and all that it requires. Trust it?")) {
        new TrustStore(project.host()).grant(source.source(), source.codeFiles());
        any = true;
      }
    }
    return any;
  }

  public int run(Project project, Request request) {
    List<Task> locked =
        request.work() instanceof Request.SingleTask one && one.target().task().isLocked()
            ? List.of(one.target().task())
            : List.of();
    if (!locked.isEmpty() && !manner.mode().dryRun()) {
      if (!unlock(project, locked)) {
        throw new RefusalException(
            locked.get(0).location(),
            "this source is locked",
            "Allow its code to run with jog --trust.");
      }
      return 0;
    } else if (!desk.replay().isEmpty()) {
      return replayed(
          project, request.plusAnswers(Replay.read(desk.replay()).answers()), Origin.TYPED);
    }
    PlanDraft planned = PlanDraft.of(project, request, manner.mode());
    PlanDraft draft =
        planned.isDryRun() || restarts(planned) ? planned : planned.evaluateEnvFiles();
    if (draft.isComplete()) {
      return finish(draft, Origin.TYPED);
    } else if (draft.isDryRun() ? canShowMenu() : console.canAsk()) {
      return desk.person()
          .answer(draft)
          .map(answered -> finish(answered, Origin.ANSWERED))
          .orElse(CANCELLED);
    }
    return finish(draft.isDryRun() ? draft : draft.completeWithDefaults(), Origin.TYPED);
  }

  /** Prints a request's plan, with no question asked. */
  public void print(Project project, Request request) {
    Plan plan = Planner.plan(project, request);
    if (request.work() instanceof Request.SingleTask tasks) {
      console.out().print(PlanText.heading(tasks.target().task(), project.host(), 0));
    }
    console.out().print(PlanText.of(plan, project.host()));
  }

  private int replayed(Project project, Request request, Origin origin) {
    return finish(
        PlanDraft.of(project, request, new PlanDraft.Mode(false, true)).completeWithDefaults(),
        origin);
  }

  private static String lastPick(Project project) {
    try {
      return LastRun.read(project.host(), project.root()).map(LastRun::task).orElse("");
    } catch (RefusalException unreadable) {
      return "";
    }
  }

  private boolean restarts(PlanDraft draft) {
    return desk.launcher().isPresent() && draft.plan().step().needsSupervisor();
  }

  private int finish(PlanDraft asked, Origin origin) {
    PlanDraft draft = asked.isDryRun() || restarts(asked) ? asked : asked.evaluateEnvFiles();
    Project project = draft.project();
    Request request = draft.request();
    Step step = draft.plan().step();
    if (draft.isDryRun()) {
      print(project, request);
      return 0;
    } else if (restarts(draft)) {
      desk.launcher().get().restart(Replay.of(request));
      return 0;
    }
    boolean program = request.work() instanceof Request.Program;
    if (!program
        && project.loadOptions().behavior().usesStore()
        && !RecursionGuard.isNested(project.host())) {
      new LastRun(
              request.label(),
              project.host().directory(),
              CommandLineWriter.words(project, request, draft.plan()))
          .save(project.host(), project.root());
    }
    String typed =
        origin == Origin.TYPED ? "" : CommandLineWriter.line(project, request, draft.plan());
    boolean single = step.runs().size() == 1;
    if (!typed.isEmpty() && !single && !manner.quiet()) {
      console.err().print(Line.of(typed, Style.HIGHLIGHT));
    }
    console
        .err()
        .print(
            ProblemText.of(manner.quiet() ? List.of() : draft.plan().warnings(), project.host()));
    if (!manner.quiet() && !program && !draft.plan().loadedFiles().isEmpty()) {
      console
          .err()
          .print(
              Line.of(
                  "loaded "
                      + draft.plan().loadedFiles().stream()
                          .map(project.host()::displayPath)
                          .collect(Collectors.joining(", ")),
                  Style.DIM));
    }
    RunMessages messages =
        new RunMessages(
            manner.quiet()
                || program
                || (request.work() instanceof Request.SingleTask one
                    && one.target().task().recipe().isSilent()),
            single ? typed : "");
    if (desk.launcher().isPresent()) {
      desk.launcher()
          .get()
          .handOff(
              ScriptWriter.write(
                  step, project.host(), Path.of("").toAbsolutePath(), console.err(), messages));
      return 0;
    }
    boolean together =
        step.all().stream().anyMatch(each -> each instanceof Step.Group group && group.limit() > 1);
    return supervise(
        draft,
        messages,
        manner
            .output()
            .or(
                () ->
                    origin == Origin.PICKED && together
                        ? Optional.of(OutputStyle.PANES)
                        : Optional.empty()));
  }

  private int supervise(PlanDraft draft, RunMessages messages, Optional<OutputStyle> output) {
    Supplier<Supervisor> supervisors =
        () -> new Supervisor(draft.project().host(), desk, messages, output);
    long start = System.nanoTime();
    int status =
        manner.watch()
            ? new WatchLoop(draft, desk, supervisors, manner.quiet()).run()
            : supervisors.get().run(draft.plan().step(), desk.signals());
    if (manner.timed()) {
      console
          .err()
          .print(Line.of("took " + RunMessages.duration(System.nanoTime() - start), Style.DIM));
    }
    return status;
  }
}
