package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.List;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;

/** Starts a group's jobs as their turn comes, and moves each through its {@link JobState}s. */
final class GroupState extends StepState implements JobGroup {
  /** One job of the definition, over all its restarts. */
  private static final class Slot {
    final Step.Group.Job definition;
    JobState state = JobState.WAITING;
    Job job = new Job(false);
    boolean stopRequested;
    boolean restartRequested;
    boolean hasStarted;
    int exitStatus;
    long startNanos;
    long endNanos;

    Slot(Step.Group.Job definition) {
      this.definition = definition;
    }
  }

  private final Step.Group definition;
  private final boolean interactive;
  private final List<Slot> slots = new ArrayList<>();

  /** The jobs that are in the failed state, in the order in which they failed. */
  private final List<Slot> failures = new ArrayList<>();

  private int runningCount;
  private boolean stopping;
  private boolean heldOpen;

  GroupState(Context context, Step.Group definition) {
    super(context);
    this.definition = definition;
    this.interactive = context.run().isInteractive() && context.job().isRoot();
    this.heldOpen = interactive;
    definition.jobs().forEach(job -> slots.add(new Slot(job)));
  }

  @Override
  void start() {
    publish(listener -> listener.groupStarted(job(), this));
    advance();
  }

  /** Starts what can start, and ends the group when nothing is left. */
  private void advance() {
    for (int i = 0; i < slots.size() && (stopping || runningCount < definition.limit()); i++) {
      Slot slot = slots.get(i);
      if (slot.state != JobState.WAITING) {
        continue;
      }
      if (stopping || anyDependency(slot, JobState.FAILED, JobState.STOPPED, JobState.SKIPPED)) {
        slot.state = JobState.SKIPPED;
      } else if (!anyDependency(slot, JobState.WAITING, JobState.RUNNING)) {
        startJob(i, slot);
      }
    }
    if (runningCount == 0 && !heldOpen) {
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
    if (slot.hasStarted) {
      run().sharedTasks().forgetForRestart(slot.definition.step());
    }
    Job job = new Job(false);
    slot.job = job;
    slot.state = JobState.RUNNING;
    slot.hasStarted = true;
    slot.stopRequested = false;
    slot.startNanos = System.nanoTime();
    runningCount++;
    run().effects().publish(job, listener -> listener.jobStarted(this, index, job));
    StepState state =
        StepStateFactory.create(
            slot.definition.step(), new Context(run(), job, status -> onJobExit(slot, status)));
    job.setState(state);
    state.start();
  }

  private void onJobExit(Slot slot, int status) {
    Job job = slot.job;
    runningCount--;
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
        && slots.stream().anyMatch(slot -> slot.state != JobState.SUCCEEDED)) {
      // The user left before all was done, which is like Ctrl-C.
      status = Signal.INT.status();
    }
    if (status != 0) {
      run().recordFailedGroup();
    }
    publish(listener -> listener.groupEnded(job(), this));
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
        stopJob(slot, cancellation);
      }
    }
  }

  private static void stopJob(Slot slot, Cancellation cancellation) {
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

  @Override
  public void stop(int index, Signal signal) {
    control(
        () -> {
          Slot slot = slots.get(index);
          slot.restartRequested = false;
          if (slot.state == JobState.RUNNING) {
            stopJob(slot, Cancellation.internal(signal));
          } else if (slot.state == JobState.WAITING) {
            slot.state = JobState.STOPPED;
          }
        });
  }

  @Override
  public void restart(int index, Signal signal) {
    control(
        () -> {
          Slot slot = slots.get(index);
          if (slot.state == JobState.RUNNING) {
            slot.restartRequested = true;
            stopJob(slot, Cancellation.internal(signal));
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
        });
  }

  @Override
  public boolean isCancelled() {
    return run().read(() -> cancelledBy().isPresent());
  }

  @Override
  public void close() {
    control(
        () -> {
          heldOpen = false;
          if (cancelledBy().isEmpty()) {
            stopAll(Cancellation.internal(Signal.TERM));
          }
        });
  }

  private void control(Runnable change) {
    run()
        .update(
            () -> {
              if (!isFinished()) {
                change.run();
                advance();
              }
            });
  }
}
