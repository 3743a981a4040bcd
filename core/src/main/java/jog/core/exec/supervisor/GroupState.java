package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Starts a group's jobs as their turn comes, and moves each through its {@link JobState}s. */
final class GroupState extends StepState implements JobGroup {
  /** One job of the definition, over all its restarts. */
  private static final class Slot {
    Step.Group.Job definition;
    JobState state = JobState.WAITING;
    Job job;
    boolean stopRequested;
    boolean restartRequested;

    /** Present before a restart: the tasks whose results still stand. */
    @Nullable Predicate<Step.Once> isSpared;

    /** Whether what its last run left behind is still being ended. */
    boolean isClearing;

    int exitStatus;
    long startNanos;
    long endNanos;

    Slot(Step.Group.Job definition, Job parent) {
      this.definition = definition;
      this.job = new Job(parent);
    }
  }

  private final Step.Group definition;
  private final boolean interactive;
  private final List<Slot> slots = new ArrayList<>();

  /** The jobs that are in the failed state, in the order in which they failed. */
  private final List<Slot> failures = new ArrayList<>();

  /** This group, with its services if the run has any. */
  private final JobGroup view;

  private int runningCount;
  private int takenSlots;
  private boolean stopping;
  private boolean heldOpen;

  GroupState(Context context, Step.Group definition) {
    super(context);
    this.definition = definition;
    this.interactive =
        context.run().isInteractive()
            && context.job().isRoot()
            && context.run().root().showsInPanes(definition);
    this.heldOpen = interactive;
    definition.jobs().forEach(job -> slots.add(new Slot(job, context.job())));
    List<Step.Service> services = context.run().root().services();
    this.view = services.isEmpty() ? this : new GroupWithServices(context.run(), this, services);
  }

  @Override
  void start() {
    if (job().isRoot()) {
      run().root().onGroupStarted(this);
    }
    publish(listener -> listener.groupStarted(job(), view));
    advance();
  }

  /** Starts what can start, and ends the group when nothing is left. */
  private void advance() {
    boolean isClearing = false;
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      boolean hasRoom = takenSlots < definition.limit() || !slot.definition.takesSlot();
      isClearing |= slot.isClearing;
      if (slot.state != JobState.WAITING || !(stopping || (hasRoom && !slot.isClearing))) {
        continue;
      }
      if (stopping || anyDependency(slot, JobState.FAILED, JobState.STOPPED, JobState.SKIPPED)) {
        slot.state = JobState.SKIPPED;
      } else if (!anyDependency(slot, JobState.WAITING, JobState.RUNNING)) {
        startJob(i, slot);
      }
    }
    if (runningCount == 0 && !heldOpen && !isClearing) {
      end();
    }
  }

  private boolean anyDependency(Slot slot, JobState... states) {
    List<JobState> wanted = List.of(states);
    for (int index : slot.definition.after()) {
      if (wanted.contains(slots.get(index).state)) {
        return true;
      }
    }
    return false;
  }

  private void startJob(int index, Slot slot) {
    if (slot.isSpared != null) {
      run().sharedTasks().forgetUnless(slot.definition.step(), slot.isSpared);
      run().services().forgetFailures();
    }
    Job job = new Job(job());
    slot.job = job;
    slot.state = JobState.RUNNING;
    slot.isSpared = task -> false;
    slot.stopRequested = false;
    slot.startNanos = System.nanoTime();
    runningCount++;
    takenSlots += slot.definition.takesSlot() ? 1 : 0;
    run().effects().publish(job, listener -> listener.jobStarted(view, index, job));
    job.run(run(), slot.definition.step(), status -> onJobExit(slot, status));
  }

  private void onJobExit(Slot slot, int status) {
    Job job = slot.job;
    runningCount--;
    takenSlots -= slot.definition.takesSlot() ? 1 : 0;
    slot.endNanos = System.nanoTime();
    slot.exitStatus = job.hasCrashed() ? RefusalException.STATUS : status;
    slot.state = stateAfterExit(slot);
    slot.restartRequested = false;
    run().effects().publish(job, listener -> listener.jobExited(job));
    if (slot.state == JobState.FAILED) {
      failures.add(slot);
      if (!definition.keepGoing() && !interactive) {
        stopAll(Cancellation.internal(Signal.TERM));
      }
    }
    advance();
  }

  private static JobState stateAfterExit(Slot slot) {
    if (slot.restartRequested) {
      return JobState.WAITING;
    } else if (slot.stopRequested) {
      return JobState.STOPPED;
    }
    return slot.exitStatus == 0 ? JobState.SUCCEEDED : JobState.FAILED;
  }

  private void end() {
    int status = failures.isEmpty() ? 0 : failures.get(0).exitStatus;
    if (status == 0
        && interactive
        && view.statuses().subList(0, slots.size()).stream()
            .anyMatch(job -> job.state() != JobState.SUCCEEDED)) {
      // The user left before all was done, which is like Ctrl-C.
      status = Signal.INT.status();
    }
    if (status != 0) {
      run().recordFailedGroup();
    }
    List<JobStatus> statuses = view.statuses();
    publish(listener -> listener.groupEnded(job(), view, statuses));
    finish(signalStatusOr(status));
  }

  @Override
  void onCancel(Cancellation cancellation) {
    stopAll(cancellation);
  }

  private void stopAll(Cancellation cancellation) {
    stopping = true;
    for (Slot slot : slots) {
      if (slot.state == JobState.RUNNING) {
        cancelJob(slot, cancellation);
      }
    }
  }

  private static void cancelJob(Slot slot, Cancellation cancellation) {
    slot.stopRequested = true;
    slot.job.cancel(cancellation);
  }

  @Override
  public Step.Group definition() {
    return definition;
  }

  @Override
  public boolean isInteractive() {
    return interactive;
  }

  @Override
  public List<JobStatus> statuses() {
    return run().read(() -> slots.stream().map(GroupState::statusOf).toList());
  }

  private static JobStatus statusOf(Slot slot) {
    long end = slot.state == JobState.RUNNING ? System.nanoTime() : slot.endNanos;
    return new JobStatus(
        slot.definition.label(), slot.state, slot.exitStatus, end - slot.startNanos);
  }

  boolean isRunningCommand(int index) {
    return slots.get(index).job.isRunningCommand();
  }

  boolean isStopping() {
    return stopping;
  }

  @Override
  void collectOwnServices(ServiceUsage usage) {
    for (Slot slot : slots) {
      slot.job.collectServices(usage);
      if (!stopping && (slot.state == JobState.WAITING || slot.restartRequested)) {
        usage.addPending(slot.definition.step());
        if (slot.isSpared != null) {
          // Its tasks will run again, although they have run.
          StepIndex.of(slot.definition.step())
              .serviceUsers()
              .forEach(user -> usage.add(user.keys()));
        }
      }
    }
  }

  @Override
  public void stop(int index, Signal signal) {
    run().update(() -> stopJob(index, signal));
  }

  void stopJob(int index, Signal signal) {
    Slot slot = slots.get(index);
    slot.restartRequested = false;
    if (slot.state == JobState.RUNNING) {
      cancelJob(slot, Cancellation.internal(signal));
    } else if (slot.state == JobState.WAITING) {
      slot.state = JobState.STOPPED;
    }
    advanceUnlessFinished();
  }

  @Override
  public void restart(int index, Signal signal) {
    run().update(() -> restartJob(index, signal));
  }

  void restartJob(int index, Signal signal) {
    if (!isFinished()) {
      requestRestart(slots.get(index), signal);
      advance();
    }
  }

  private void requestRestart(Slot slot, Signal signal) {
    if (slot.state == JobState.RUNNING) {
      slot.restartRequested = true;
      cancelJob(slot, Cancellation.internal(signal));
    } else {
      slot.state = JobState.WAITING;
      failures.remove(slot);
    }
    // What was skipped because of this job gets another chance.
    for (Slot other : slots) {
      if (other.state == JobState.SKIPPED) {
        other.state = JobState.WAITING;
      }
    }
  }

  /**
   * Restarts the jobs that a change affects, as the new definition has them. Returns false, and
   * does nothing, if no job would run on anyway.
   */
  boolean restartChanged(Step.Group next, FileChange change) {
    List<Boolean> spared = next.jobs().stream().map(change::spares).toList();
    if (!interactive
        && IntStream.range(0, slots.size())
            .noneMatch(i -> spared.get(i) && slots.get(i).state == JobState.RUNNING)) {
      return false;
    }
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (!spared.get(i)) {
        slot.definition = next.jobs().get(i);
        slot.isSpared = change::spares;
        slot.isClearing = true;
        requestRestart(slot, Signal.TERM);
        run().effects().terminateLeftovers(slot.job, () -> onCleared(slot));
      }
    }
    return true;
  }

  private void onCleared(Slot slot) {
    slot.isClearing = false;
    advanceUnlessFinished();
  }

  private void advanceUnlessFinished() {
    if (!isFinished()) {
      advance();
    }
  }

  @Override
  public boolean isCancelled() {
    return run().read(() -> cancelledBy().isPresent());
  }

  @Override
  public void close() {
    run()
        .update(
            () -> {
              heldOpen = false;
              if (!isFinished() && cancelledBy().isEmpty()) {
                run().root().onPanesClosed();
                stopAll(Cancellation.internal(Signal.TERM));
              }
              advanceUnlessFinished();
            });
  }
}
