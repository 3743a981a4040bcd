package jog.core.exec.supervisor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.host.Host;
import jog.core.plan.Step;

/**
 * The state machine of one run: a tree of {@link StepState}s that events change one at a time. It
 * neither prints nor waits. It asks for such work through {@link Effects}, so that a blocked output
 * never delays a signal.
 */
final class RunState {
  /** Work that is done later, in the order in which it was asked for. */
  interface Effects {
    void publish(Job job, Consumer<JobListener> event);

    void startProcess(CommandState command);

    /** Does work that blocks on another thread. Its result is a new event. */
    <T> void inBackground(Supplier<T> work, Consumer<T> onResult);

    /** Ends the processes of a job, also those that have lost their parent. That is a new event. */
    void terminateLeftovers(Job job, Runnable then);

    void finish(int status);

    /** The state machine itself threw, and cannot go on. */
    void abort(Throwable failure);
  }

  private final Host host;
  private final Effects effects;
  private final boolean interactive;
  private final SharedTasks sharedTasks = new SharedTasks();
  private final Services services = new Services(this);
  private final Job rootJob = new Job(Job.Kind.ROOT, Job.Observer.NONE);
  private final RootState root;

  /**
   * What is still to be done for the current event. As a stack, it takes a failure all the way up
   * before anything else reacts, and keeps a long series from overflowing the call stack.
   */
  private final Deque<Runnable> transitions = new ArrayDeque<>();

  private boolean groupFailed;

  RunState(Step step, Host host, boolean interactive, Effects effects) {
    this.host = host;
    this.effects = effects;
    this.interactive = interactive;
    this.root = new RootState(new StepState.Context(this, rootJob, effects::finish), step);
    rootJob.setState(root);
  }

  void start() {
    update(root::start);
  }

  void signal(Signal signal) {
    update(() -> root.cancel(Cancellation.external(signal)));
  }

  /** Applies an event, and all that follows from it. */
  synchronized void update(Runnable event) {
    try {
      event.run();
      do {
        while (!transitions.isEmpty()) {
          transitions.pop().run();
        }
        root.settle();
      } while (!transitions.isEmpty());
    } catch (RuntimeException | Error failure) {
      transitions.clear();
      effects.abort(failure);
    }
  }

  /** Reads state between two events. */
  synchronized <T> T read(Supplier<T> query) {
    return query.get();
  }

  void schedule(Runnable transition) {
    transitions.push(transition);
  }

  /** Applies an event after a pause. Returns what cancels it. */
  Runnable after(long millis, Runnable event) {
    CancellationToken timer = new CancellationToken();
    effects.inBackground(
        () -> {
          timer.await(millis);
          return timer;
        },
        waited -> {
          if (!waited.isCancelled()) {
            event.run();
          }
        });
    return () -> timer.cancel(Signal.TERM);
  }

  RootState root() {
    return root;
  }

  Services services() {
    return services;
  }

  Host host() {
    return host;
  }

  Effects effects() {
    return effects;
  }

  SharedTasks sharedTasks() {
    return sharedTasks;
  }

  /** Whether the outermost groups are interactive. */
  boolean isInteractive() {
    return interactive;
  }

  void recordFailedGroup() {
    groupFailed = true;
  }

  synchronized boolean hasFailedGroup() {
    return groupFailed;
  }

  synchronized boolean hasRootCrashed() {
    return rootJob.hasCrashed();
  }
}
