package jog.core.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.exec.output.ConsoleJobListener;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.output.PaneQueue;
import jog.core.exec.process.ChildGuard;
import jog.core.exec.process.SystemProcessStarter;
import jog.core.exec.script.ScriptWriter;
import jog.core.exec.supervisor.Supervisor;
import jog.core.exec.watch.WatchLoop;
import jog.core.host.Host;
import jog.core.plan.PlanDraft;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.report.PlanText;
import jog.core.report.RunMessages;
import jog.core.source.Project;
import jog.core.task.TaskCommand;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Style;

/**
 * Takes a request from its plan to an {@link Outcome}. It asks nothing: a caller with a terminal
 * completes the draft between {@link #plan} and {@link #execute}.
 */
public final class Workflow {
  private final RunContext context;
  private final RunOptions options;

  public Workflow(RunContext context, RunOptions options) {
    this.context = context;
    this.options = options;
  }

  /** All the steps, for a caller that can ask nobody: defaults answer the questions. */
  public Outcome runWithoutPrompting(Project project, Request request) {
    return execute(
        completeWithoutPrompting(plan(project, request)), RequestOrigin.TYPED, Optional.empty());
  }

  /** The plan, with the questions that are still open. */
  public PlanDraft plan(Project project, Request request) {
    return loadEnvFiles(PlanDraft.of(project, request, options.mode().withQuiet(options.quiet())));
  }

  /** Runs the JavaScript environment files, but only in the JVM that will go on to run the plan. */
  public PlanDraft loadEnvFiles(PlanDraft draft) {
    return draft.plan().unevaluatedFiles().isEmpty()
            || !draft.mode().runs()
            || needsSecondJvm(draft)
        ? draft
        : draft.evaluateEnvFiles();
  }

  /** A dry run keeps its open questions, and shows them. */
  public PlanDraft completeWithoutPrompting(PlanDraft draft) {
    return draft.isDryRun() || draft.isComplete() ? draft : draft.completeWithDefaults();
  }

  /** Whether {@link #execute} would use panes if it were given a queue. */
  public boolean wantsPanes(PlanDraft draft, RequestOrigin origin) {
    return draft.mode().runs()
        && !context.canHandOff()
        && outputStyle(draft, origin).orElse(OutputStyle.RAW) == OutputStyle.PANES;
  }

  /**
   * Shows the plan, hands it off, or runs it.
   *
   * @param panes present where the caller shows panes while this runs on another thread
   */
  public Outcome execute(PlanDraft draft, RequestOrigin origin, Optional<PaneQueue> panes) {
    if (draft.mode().printsLine()) {
      PickedLine.print(draft, options, context.console().out());
      return Outcome.SUCCESS;
    } else if (draft.isDryRun()) {
      show(draft);
      return Outcome.SUCCESS;
    } else if (needsSecondJvm(draft)) {
      return new Outcome.NeedsSupervisor(Optional.of(draft.request()));
    }
    RunRecorder recorder = new RunRecorder(draft);
    recorder.recordStart();
    RunMessages messages =
        RunAnnouncement.print(draft, origin, options.quiet(), context.console().err());
    if (context.canHandOff()) {
      return handOff(draft.plan().step(), draft.project().host(), messages);
    }
    int status;
    try (ChildGuard guard = new ChildGuard(draft.project().host())) {
      status = supervise(draft, outputStyle(draft, origin), messages, panes, guard);
    }
    recorder.recordStatus(status);
    return new Outcome.Exited(status);
  }

  /**
   * Starts a program of the user's own, such as an editor, with none of a project's environment.
   */
  public Outcome runProgram(Host host, List<String> words) {
    Step run =
        new Step.Run(
            words.get(0), host.directory(), List.of(), new TaskCommand.Program(words), List.of());
    RunMessages messages = new RunMessages(true, "");
    if (context.canHandOff()) {
      return handOff(run, host, messages);
    }
    return new Outcome.Exited(
        supervisor(run, host, messages, Optional.empty(), Optional.empty(), ChildGuard.none(host))
            .run(context.signals()));
  }

  private Outcome handOff(Step step, Host host, RunMessages messages) {
    return new Outcome.HandedOff(
        ScriptWriter.write(
            step, host, Path.of("").toAbsolutePath(), context.console().err(), messages));
  }

  private Supervisor supervisor(
      Step step,
      Host host,
      RunMessages messages,
      Optional<OutputStyle> style,
      Optional<PaneQueue> panes,
      ChildGuard guard) {
    return new Supervisor(
        step,
        host,
        new SystemProcessStarter(host, context.input(), context.ptys(), guard),
        new ConsoleJobListener(
            host, context.console(), messages, style, panes, options.keepsInput()),
        panes.isPresent());
  }

  private boolean needsSecondJvm(PlanDraft draft) {
    return context.canHandOff() && draft.plan().needsSupervisor();
  }

  private Optional<OutputStyle> outputStyle(PlanDraft draft, RequestOrigin origin) {
    return options.output().isEmpty()
            && origin == RequestOrigin.PICKED_FROM_MENU
            && draft.plan().isConcurrent()
        ? Optional.of(OutputStyle.PANES)
        : options.output();
  }

  private void show(PlanDraft draft) {
    Host host = draft.project().host();
    if (draft.request().work() instanceof Request.SingleTask single) {
      context.console().printWrapped(PlanText.heading(single.target().task(), host, 0));
    }
    context.console().printWrapped(PlanText.of(draft.plan(), host));
  }

  private int supervise(
      PlanDraft draft,
      Optional<OutputStyle> style,
      RunMessages messages,
      Optional<PaneQueue> panes,
      ChildGuard guard) {
    Project project = draft.project();
    Host host = project.host();
    Console console = context.console();
    Supervisor supervisor = supervisor(draft.plan().step(), host, messages, style, panes, guard);
    long start = System.nanoTime();
    int status =
        options.watch()
            ? new WatchLoop(
                    host, console.err(), options.quiet(), supervisor, () -> draft.replan().step())
                .run(project.root(), draft.plan().watchGlobs(), context.signals())
            : supervisor.run(context.signals());
    if (options.timed()) {
      console
          .err()
          .print(Line.of("took " + RunMessages.duration(System.nanoTime() - start), Style.DIM));
    }
    return status;
  }
}
