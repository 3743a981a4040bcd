package jog.core.exec.supervisor;

import java.util.Optional;
import java.util.function.IntConsumer;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a group's job or at a service, or the run as a whole. Listeners tell jobs apart by
 * identity.
 */
public final class Job {
  enum Kind {
    ROOT,
    IN_GROUP,
    SERVICE,
    /** No listener hears of it. */
    PROBE
  }

  /** Hears of the processes of a job, and of those of the jobs inside it. */
  interface Observer {
    Observer NONE = (channel, buffer, length) -> {};

    /** Called on the thread that read the bytes. */
    void output(ProcessListener.Channel channel, byte[] buffer, int length);

    default void processStarted(Step.Run run) {}
  }

  private final Kind kind;
  private final @Nullable Job parent;
  private final Observer observer;
  private @Nullable StepState state;
  private boolean crashed;
  private int runningCommands;

  Job(Kind kind, Observer observer) {
    this.kind = kind;
    this.parent = null;
    this.observer = observer;
  }

  /** A job of a group that runs in the parent. */
  Job(Job parent) {
    this.kind = Kind.IN_GROUP;
    this.parent = parent;
    this.observer = parent.observer;
  }

  /** Whether it stands for the steps that are in no group. */
  public boolean isRoot() {
    return kind == Kind.ROOT;
  }

  /** Whether it is a service, or runs inside one. */
  public boolean isService() {
    return kind == Kind.SERVICE || (parent != null && parent.isService());
  }

  boolean isProbe() {
    return kind == Kind.PROBE;
  }

  boolean isWithin(Job other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  Observer observer() {
    return observer;
  }

  /** Starts a step as this job's work. */
  void run(RunState run, Step step, IntConsumer onFinish) {
    StepState started = StepStateFactory.create(step, new StepState.Context(run, this, onFinish));
    state = started;
    started.start();
  }

  void setState(StepState started) {
    state = started;
  }

  void collectServices(ServiceUsage usage) {
    if (state != null) {
      state.collectServices(usage);
    }
  }

  void countCommand(int change) {
    runningCommands += change;
    if (parent != null) {
      parent.countCommand(change);
    }
  }

  boolean isRunningCommand() {
    return runningCommands > 0;
  }

  void cancel(Cancellation cancellation) {
    if (state != null) {
      state.cancel(cancellation);
    }
  }

  /** Stops it because jog itself threw an exception while working for it. */
  void crash() {
    crashed = true;
    cancel(Cancellation.internal(Signal.TERM));
  }

  boolean hasCrashed() {
    return crashed;
  }

  /** The job whose output this one shares, unless it has a place of its own. */
  public Optional<Job> parent() {
    return Optional.ofNullable(parent);
  }
}
