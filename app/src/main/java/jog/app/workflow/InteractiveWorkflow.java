package jog.app.workflow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.PaneQueue;
import jog.core.host.BackgroundTask;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.PastRuns;
import jog.core.task.Task;
import jog.core.task.TaskProblem;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.core.workflow.Outcome;
import jog.core.workflow.RequestOrigin;
import jog.core.workflow.RunContext;
import jog.core.workflow.RunOptions;
import jog.core.workflow.Workflow;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;
import jog.tui.terminal.NativePtyOpener;
import org.jspecify.annotations.Nullable;

/**
 * The one path of a run for the command line, the menu, the REPL and the dialects: the core's
 * {@link Workflow}, with the user asked between its steps.
 */
public final class InteractiveWorkflow {
  private final AppContext context;
  private final RunOptions options;
  private final Optional<byte[]> input;

  public InteractiveWorkflow(AppContext context, RunOptions options) {
    this(context, options, Optional.empty());
  }

  private InteractiveWorkflow(AppContext context, RunOptions options, Optional<byte[]> input) {
    this.context = context;
    this.options = options;
    this.input = input;
  }

  /** The same, with these bytes piped to the command in place of standard input. */
  public InteractiveWorkflow withInput(byte[] bytes) {
    return new InteractiveWorkflow(context, options, Optional.of(bytes));
  }

  /** Plans a request, asks what is open, and executes it. */
  public Outcome run(Project project, Request request) {
    if (request.work() instanceof Request.SingleTask single
        && single.target().task().isLocked()
        && options.mode().runs()) {
      return unlock(project, single.target().task());
    }
    Optional<ResumeState> resumed = resumeState();
    if (resumed.isPresent()) {
      return resume(project, request.plusAnswers(resumed.get().answers()), RequestOrigin.TYPED);
    }
    return askAndExecute(workflow(options).plan(project, request), RequestOrigin.TYPED);
  }

  /** Prints a request's plan, with its questions left open. */
  public Outcome show(Project project, Request request) {
    return workflow(options.withDryRun(true)).runWithoutPrompting(project, request);
  }

  /**
   * Lets the user pick, and executes that.
   *
   * @param submenu the name of the submenu to open; empty for the top
   * @param showsCommands whether commands stand beside descriptions
   */
  public Outcome runFromMenu(
      Project project, String submenu, PlanOptions given, boolean showsCommands) {
    PlanOptions planOptions = given.allowingUnusedAnswers();
    Optional<ResumeState> resumed = resumeState();
    if (resumed.isPresent()) {
      return resumeChoice(project, planOptions, resumed.get());
    }
    PastRuns history = PastRuns.read(project.host(), project.root());
    MenuModel model = menuModel(project, submenu, planOptions, showsCommands, history);
    MenuChoice choice = context.ui().picker().pick(model).orElse(null);
    if (choice instanceof MenuChoice.Run run) {
      List<Task> locked =
          run.draft().request().targets().stream()
              .map(Target::task)
              .filter(Task::isLocked)
              .toList();
      if (!locked.isEmpty()) {
        // An edit in the menu may have changed the project.
        Project shown = run.draft().project();
        boolean unlocked = new TrustPrompt(context).offer(shown, locked);
        return runFromMenu(unlocked ? shown.reload() : shown, submenu, given, showsCommands);
      }
    }
    return executeChoice(project, choice);
  }

  /** Lets the user pick one of the project's runs, and repeats it. */
  public Outcome runFromHistory(Project project, PastRuns history) {
    Optional<ResumeState> resumed = resumeState();
    if (resumed.isPresent()) {
      return resumeChoice(project, PlanOptions.DEFAULT, resumed.get());
    }
    MenuModel model =
        menuModel(project, "", PlanOptions.DEFAULT, /* showsCommands= */ false, history);
    return executeChoice(project, context.ui().picker().pickPastRun(model).orElse(null));
  }

  private MenuModel menuModel(
      Project project,
      String submenu,
      PlanOptions planOptions,
      boolean showsCommands,
      PastRuns history) {
    return new MenuModel(
        project.withFallbackSources(),
        submenu,
        lastRunName(project),
        planOptions,
        options.mode(),
        showsCommands,
        history,
        location -> new EditorLauncher(context, options).openAndWait(project.host(), location));
  }

  private Outcome executeChoice(Project project, @Nullable MenuChoice choice) {
    if (choice instanceof MenuChoice.Run run) {
      return askAndExecute(
          workflow(options).loadEnvFiles(run.draft()), RequestOrigin.PICKED_FROM_MENU);
    } else if (choice instanceof MenuChoice.Repeat repeat) {
      if (!options.quiet() && !options.mode().printsLine()) {
        context
            .console()
            .err()
            .print(
                Line.of(
                    "jog " + PosixQuoting.joinWords(repeat.command().arguments()),
                    Style.HIGHLIGHT));
      }
      return repeat(
          project, repeat.command(), options.withDryRun(repeat.dryRun()), Optional.empty());
    }
    return Outcome.CANCELLED;
  }

  private Outcome resumeChoice(Project project, PlanOptions planOptions, ResumeState state) {
    Optional<LastRun> repeated = state.repeated();
    if (repeated.isPresent()) {
      return repeat(project, repeated.get(), options.withDryRun(false), state.repeatedState());
    }
    Request request =
        new Request(state.pickedWork(project), planOptions.plusAnswers(state.answers()));
    return resume(project, request, RequestOrigin.PICKED_FROM_MENU);
  }

  private Outcome repeat(
      Project project, LastRun command, RunOptions added, Optional<String> state) {
    Outcome outcome =
        context
            .repeater()
            .repeat(
                command,
                project.host(),
                added,
                context.withLaunch(context.launch().forRepeat(state)));
    return outcome instanceof Outcome.NeedsSupervisor restart
        ? new Outcome.NeedsSupervisor(restart.request(), Optional.of(command))
        : outcome;
  }

  private Outcome unlock(Project project, Task locked) {
    if (!new TrustPrompt(context).offer(project, List.of(locked))) {
      throw new RefusalException(locked.location(), new TaskProblem.SourceLocked());
    }
    return Outcome.SUCCESS;
  }

  private Optional<ResumeState> resumeState() {
    return context.launch().resumeState().map(ResumeState::parse);
  }

  /** The JVM before this one has asked everything, confirmations too. */
  private Outcome resume(Project project, Request request, RequestOrigin origin) {
    Workflow workflow = workflow(options.withDryRun(false));
    // Not `--yes`, which would also answer for a tool that has yet to ask.
    PlanDraft confirmed = workflow.plan(project, request).confirmAll();
    return execute(workflow.completeWithoutPrompting(confirmed), origin);
  }

  private Outcome askAndExecute(PlanDraft draft, RequestOrigin origin) {
    boolean canAsk = draft.isDryRun() ? context.canShowMenu(options) : context.console().canAsk();
    if (draft.isComplete() || !canAsk) {
      return execute(workflow(options).completeWithoutPrompting(draft), origin);
    }
    RequestOrigin answered =
        origin == RequestOrigin.TYPED ? RequestOrigin.ANSWERED_AT_PROMPT : origin;
    return context
        .ui()
        .prompter()
        .complete(draft)
        .map(complete -> execute(complete, answered))
        .orElse(Outcome.CANCELLED);
  }

  private Outcome execute(PlanDraft draft, RequestOrigin origin) {
    Workflow workflow = workflow(options);
    if (!workflow.wantsPanes(draft, origin)
        || !context.canShowMenu()
        || !context.ui().panes().canShowPanes()) {
      return workflow.execute(draft, origin, Optional.empty());
    }
    // The run moves to another thread, so that this one can own the screen.
    PaneQueue panes = new PaneQueue(context.ui().panes()::paneSize);
    AtomicReference<Outcome> outcome = new AtomicReference<>();
    BackgroundTask run =
        BackgroundTask.start(
            () -> {
              try (panes) {
                outcome.set(workflow.execute(draft, origin, Optional.of(panes)));
              }
            });
    for (Optional<JobMonitor> next = panes.take(); next.isPresent(); next = panes.take()) {
      showPanes(next.get(), draft.project());
    }
    run.join();
    return Objects.requireNonNull(outcome.get());
  }

  /** If the screen fails, the jobs are stopped and waited for, as when the user leaves. */
  private void showPanes(JobMonitor monitor, Project project) {
    try {
      context.ui().panes().show(monitor, project);
    } catch (RuntimeException | Error failure) {
      context.printRefusal(RefusalException.from(failure), project.host());
    } finally {
      monitor.group().close();
    }
  }

  private Workflow workflow(RunOptions runOptions) {
    return new Workflow(
        new RunContext(
            context.console(),
            context.signals(),
            context.launch().canHandOff(),
            input,
            new NativePtyOpener()),
        runOptions);
  }

  private static String lastRunName(Project project) {
    try {
      return LastRun.read(project.host(), project.root()).map(LastRun::task).orElse("");
    } catch (RefusalException unreadable) {
      return "";
    }
  }
}
