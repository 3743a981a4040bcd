package jog.core.exec.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.ChildProcess;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.ProcessStartException;
import jog.core.exec.process.ProcessStarter;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.plan.SupervisorCheck;
import jog.core.problem.RefusalException;
import jog.core.task.RelativePath;

/**
 * Runs one plan from inside the JVM. It feeds signals and the events of processes to the {@link
 * RunState}, and does what that asks for: it starts processes, and tells the listener.
 */
public final class Supervisor {
  private static final int TICK_MILLIS = 100;

  /** After a signal, how long output may wait for its reader once all children have gone. */
  private static final int MAX_BLOCKED_TICKS = 20;

  /** A child can die of Ctrl-C this long before the JVM hears of the signal. */
  private static final int INTERRUPT_DELAY_MILLIS = 100;

  private static final ChildStreams PROBE_STREAMS =
      new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.MERGED, false);

  private final ProcessStarter starter;
  private final JobListener listener;
  private final RunState state;
  private boolean isComposite;
  private final BlockingQueue<Runnable> effects = new LinkedBlockingQueue<>();
  private final Map<ChildProcess, Job> children = new ConcurrentHashMap<>();

  /** How many jobs' leftovers are being ended. */
  private final AtomicInteger terminations = new AtomicInteger();

  private final CancellationToken signals = new CancellationToken();
  private volatile OptionalInt exitStatus = OptionalInt.empty();
  private volatile boolean crashed;

  /**
   * Prepares a run.
   *
   * @param interactive whether the outermost groups stay open until the listener closes them
   */
  public Supervisor(
      Step step, Host host, ProcessStarter starter, JobListener listener, boolean interactive) {
    this.starter = starter;
    this.listener = listener;
    this.isComposite = SupervisorCheck.isNeededFor(step);
    this.state = new RunState(step, host, interactive, new QueuedEffects());
  }

  /**
   * Makes the run go on until a signal comes. Call it before {@link #run}.
   *
   * @param onPlanEnd gets the status each time that the plan ends by itself
   */
  public void watch(IntConsumer onPlanEnd) {
    isComposite = true;
    state.root().watch(onPlanEnd);
  }

  /**
   * While watching, restarts what a change affects.
   *
   * @param matchedGlobs those that select a changed file
   */
  public void rerun(Step next, Set<RelativePath> matchedGlobs) {
    state.update(() -> state.root().rerun(next, matchedGlobs));
  }

  /** While watching, stops all but the services until the next {@link #rerun}. */
  public void pause() {
    state.update(state.root()::pause);
  }

  /** Runs the plan to its end, and returns its status. */
  public int run(SignalSource source) {
    SignalSource.Subscription subscription = source.subscribe(this::onSignal);
    try (subscription) {
      state.start();
      if (isComposite) {
        performEffectsUnlessBlocked();
      } else {
        performEffects();
      }
      int status = finalStatus();
      // After Ctrl-C the background jobs of a lone command live on, as in a shell.
      boolean terminated =
          signals.signal().filter(signal -> isComposite || signal != Signal.INT).isPresent();
      if (terminated || crashed || (status != 0 && state.hasFailedGroup())) {
        terminateChildren();
      }
      return status;
    } catch (RuntimeException | Error failure) {
      terminateChildren();
      throw failure;
    }
  }

  /** Ends all that the run has started and left behind. */
  private void terminateChildren() {
    terminate(List.copyOf(children.keySet()));
  }

  private void terminate(List<ChildProcess> processes) {
    List<ChildProcess> alive = processes.stream().filter(ChildProcess::isTreeAlive).toList();
    alive.forEach(child -> child.signal(Signal.TERM));
    alive.forEach(ChildProcess::awaitTermination);
    processes.forEach(children::remove);
  }

  /** Synchronized with {@link #finalStatus}, since the run may end in the middle of this. */
  private synchronized void onSignal(Signal signal) {
    // The state first, so that whoever waits for the signal finds it applied.
    state.signal(signal);
    signals.cancel(signal);
  }

  private synchronized int finalStatus() {
    int status = exitStatus.orElse(RefusalException.STATUS);
    if (state.hasRootCrashed() || (crashed && status == 0)) {
      status = RefusalException.STATUS;
    }
    return isComposite ? signals.signal().map(Signal::status).orElse(status) : status;
  }

  private void performEffects() {
    boolean interrupted = false;
    while (exitStatus.isEmpty() || !effects.isEmpty()) {
      try {
        effects.take().run();
      } catch (InterruptedException e) {
        interrupted = true;
        onSignal(Signal.KILL);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives up after a signal if all that is left is output which nobody reads. */
  private void performEffectsUnlessBlocked() {
    BackgroundTask task = BackgroundTask.start(this::performEffects);
    int blockedTicks = 0;
    while (blockedTicks < MAX_BLOCKED_TICKS && !task.join(TICK_MILLIS)) {
      boolean idle =
          signals.isCancelled()
              && terminations.get() == 0
              && children.keySet().stream().noneMatch(ChildProcess::isRunning);
      blockedTicks = idle ? blockedTicks + 1 : 0;
    }
    if (Thread.currentThread().isInterrupted()) {
      onSignal(Signal.KILL);
    }
  }

  private void startProcess(CommandState command) {
    Optional<Signal> cancelled = state.read(command::cancelledBy);
    if (cancelled.isPresent()) {
      state.update(() -> command.finish(cancelled.get().status()));
      return;
    }
    Job job = command.job();
    try {
      ChildStreams streams = PROBE_STREAMS;
      if (job.isProbe()) {
        forgetEndedProbes();
      } else {
        listener.commandStarting(job, command.step());
        streams = listener.streamsFor(job);
      }
      ChildProcess child =
          starter.start(command.step(), streams, new CommandListener(command, streams));
      children.put(child, job);
      state.update(() -> command.onStarted(child));
    } catch (ProcessStartException e) {
      if (job.isProbe()) {
        byte[] message = e.failure().message().getBytes(UTF_8);
        job.observer().output(ProcessListener.Channel.STDERR, message, message.length);
      } else {
        deliver(job, target -> target.commandNotStarted(job, e.failure()));
      }
      state.update(() -> command.finish(e.failure().status()));
    } catch (RuntimeException | Error failure) {
      crash(command, failure);
    }
  }

  private void forgetEndedProbes() {
    children
        .entrySet()
        .removeIf(child -> child.getValue().isProbe() && !child.getKey().isRunning());
  }

  private void deliver(Job job, Consumer<JobListener> event) {
    try {
      event.accept(listener);
    } catch (RuntimeException | Error failure) {
      crash(job, failure);
    }
  }

  private void crash(CommandState command, Throwable failure) {
    crash(command.job(), failure);
    state.update(() -> command.finish(RefusalException.STATUS));
  }

  private void crash(Job job, Throwable failure) {
    crashed = true;
    // Not through deliver: if even this report throws, the whole run has to end.
    effects.add(() -> listener.crashed(job, failure));
    state.update(job::crash);
  }

  private final class QueuedEffects implements RunState.Effects {
    @Override
    public void publish(Job job, Consumer<JobListener> event) {
      effects.add(() -> deliver(job, event));
    }

    @Override
    public void startProcess(CommandState command) {
      effects.add(() -> Supervisor.this.startProcess(command));
    }

    @Override
    public <T> void inBackground(Supplier<T> work, Consumer<T> onResult) {
      effects.add(
          () ->
              BackgroundTask.start(
                  () -> {
                    try {
                      T result = work.get();
                      state.update(() -> onResult.accept(result));
                    } catch (RuntimeException | Error failure) {
                      abort(failure);
                    }
                  }));
    }

    @Override
    public void terminateLeftovers(Job job, Runnable then) {
      terminations.incrementAndGet();
      inBackground(
          () -> {
            List<ChildProcess> own = new ArrayList<>();
            children.forEach(
                (child, owner) -> {
                  if (owner.isWithin(job)) {
                    own.add(child);
                  }
                });
            terminate(own);
            return terminations.decrementAndGet();
          },
          remaining -> then.run());
    }

    @Override
    public void finish(int status) {
      effects.add(() -> exitStatus = OptionalInt.of(status));
    }

    @Override
    public void abort(Throwable failure) {
      effects.add(
          () -> {
            throw RefusalException.from(failure);
          });
    }
  }

  private final class CommandListener implements ProcessListener {
    private final CommandState command;
    private final ChildStreams streams;
    private final long startNanos = System.nanoTime();

    CommandListener(CommandState command, ChildStreams streams) {
      this.command = command;
      this.streams = streams;
    }

    @Override
    public boolean output(Channel channel, byte[] buffer, int length) {
      Job job = command.job();
      boolean hasReader = job.isProbe() || listener.output(job, channel, buffer, length);
      job.observer().output(channel, buffer, length);
      if (!hasReader) {
        onSignal(Signal.PIPE);
      }
      return hasReader;
    }

    @Override
    public void exited(int status) {
      if (status == Signal.INT.status() && streams.inheritsInput()) {
        signals.await(INTERRUPT_DELAY_MILLIS);
      }
      Job job = command.job();
      long nanos = System.nanoTime() - startNanos;
      state.update(
          () -> {
            if (!job.isProbe() && command.cancelledBy().isEmpty()) {
              command.publish(target -> target.commandExited(job, command.step(), status, nanos));
            }
            command.finish(status);
          });
    }

    @Override
    public void failed(Throwable failure) {
      crash(command, failure);
    }
  }
}
