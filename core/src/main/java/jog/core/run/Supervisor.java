package jog.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import jog.core.exec.output.OutputStyle;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.task.EnvVar;
import jog.core.text.Console;

/** Runs a plan from inside the JVM. */
public final class Supervisor {
  /** After a signal, how long output may still wait for its reader once the children have gone. */
  private static final int PATIENCE_TICKS = 20;

  private static final int TICK_MILLIS = 100;

  private final Host host;
  private final Desk desk;
  private final RunMessages messages;
  private final Groups groups;
  private final Spawner spawner;
  private final CancellationToken signals = new CancellationToken();
  private final Queue<Child> started = new ConcurrentLinkedQueue<>();
  private final AtomicInteger alive = new AtomicInteger();
  private final Map<String, CompletableFuture<Integer>> once = new ConcurrentHashMap<>();

  /**
   * @param output empty if none was asked for
   */
  public Supervisor(Host host, Desk desk, RunMessages messages, Optional<OutputStyle> output) {
    this.host = host;
    this.desk = desk;
    this.messages = messages;
    this.spawner = new Spawner(host);
    this.groups = new Groups(this, desk, messages, output);
  }

  public int run(Step step, SignalSource source) {
    Console console = desk.console();
    Lane lane =
        new Lane(
            console.out(),
            console.err(),
            console.out().isCaptured() ? Spawner.Wiring.CAPTURED : Spawner.Wiring.INHERITED,
            signals,
            "");
    boolean grouped = step.needsSupervisor();
    SignalSource.Subscription diverted = source.subscribe(signals::cancel);
    try (diverted) {
      int status = grouped ? unlessStuck(() -> step(step, lane)) : step(step, lane);
      // After Ctrl-C a lone command's background jobs live on, as in a shell.
      if (signals.signal().filter(signal -> grouped || signal != Signal.INT).isPresent()
          || (groups.failed() && status != 0)) {
        sweep();
      }
      return grouped ? signals.signal().map(Signal::status).orElse(status) : status;
    }
  }

  /** Ends all that the run has left behind. */
  public void sweep() {
    Child.sweep(started);
  }

  private int unlessStuck(IntSupplier work) {
    AtomicInteger status = new AtomicInteger(RefusalException.STATUS);
    BackgroundTask thread =
        BackgroundTask.start(
            () -> {
              try {
                status.set(work.getAsInt());
              } catch (RefusalException refusal) {
                desk.refuse(refusal, host);
              }
            });
    for (int idle = 0; idle < PATIENCE_TICKS && !thread.join(TICK_MILLIS); ) {
      idle = signals.isCancelled() && alive.get() == 0 ? idle + 1 : 0;
    }
    return status.get();
  }

  int step(Step step, Lane lane) {
    if (lane.brake().isCancelled()) {
      return lane.brake().signal().orElseThrow().status();
    } else if (step instanceof Step.Message say) {
      lane.err().print(messages.message(say));
      return 0;
    } else if (step instanceof Step.Run run) {
      int status = process(run, lane);
      return run.ignoreErrors() ? lane.brake().signal().map(Signal::status).orElse(0) : status;
    } else if (step instanceof Step.Skip skip) {
      lane.err().print(messages.skipped(skip));
      return 0;
    } else if (step instanceof Step.Conditional guarded) {
      return step(guarded.holds(host) ? guarded.step() : guarded.otherwise(), lane);
    } else if (step instanceof Step.Once needed) {
      return once(needed, lane);
    } else if (step instanceof Step.Group group) {
      return groups.run(group, lane);
    } else if (step instanceof Step.Finally both) {
      int status = step(both.step(), lane);
      int cleanup = cleanUp(both.cleanup(), lane);
      return status != 0 ? status : cleanup;
    }
    for (Step part : step.parts()) {
      int status = step(part, lane);
      if (status != 0) {
        return status;
      }
    }
    return 0;
  }

  /** Lets a job that is started again do its own work again, and retry the needs that failed. */
  void forget(Step job) {
    once.values().removeIf(result -> result.getNow(0) != 0);
    if (job instanceof Step.Once own) {
      own.all().forEach(step -> once.remove(step instanceof Step.Once inner ? inner.key() : ""));
    }
  }

  private int once(Step.Once needed, Lane lane) {
    CompletableFuture<Integer> mine = new CompletableFuture<>();
    CompletableFuture<Integer> first = once.putIfAbsent(needed.key(), mine);
    if (first != null) {
      while (!first.isDone() && !lane.brake().isCancelled()) {
        lane.brake().await(5);
      }
      return lane.brake().signal().map(Signal::status).orElseGet(first::join);
    }
    int status = RefusalException.STATUS;
    try {
      status = step(needed.step(), lane);
      return status;
    } finally {
      mine.complete(status);
    }
  }

  /** Only a further signal to jog stops a cleanup. */
  private int cleanUp(Step cleanup, Lane lane) {
    CancellationToken token = new CancellationToken();
    SignalSource.Subscription passing = signals.onNextPull(token::cancel);
    try (passing) {
      return step(cleanup, lane.with(token));
    }
  }

  private int process(Step.Run run, Lane lane) {
    lane.err().print(messages.banner(run, lane.label()));
    Spawner.Wiring wiring = lane.wiring();
    Child child;
    try {
      child =
          spawner.start(
              wiring.pipesOutput() && lane.out().hasColour() ? coloured(run) : run, wiring);
    } catch (Child.NotStarted failure) {
      lane.err().write(failure.line() + "\n");
      return failure.status();
    }
    started.add(child);
    alive.incrementAndGet();
    List<Pump> pumps = new ArrayList<>();
    if (wiring.pipesOutput()) {
      pumps.add(new Pump(child.output(), lane.out(), () -> signals.cancel(Signal.PIPE)));
    }
    if (wiring == Spawner.Wiring.PIPED) {
      pumps.add(new Pump(child.errors(), lane.err(), () -> signals.cancel(Signal.PIPE)));
    }
    int status;
    SignalSource.Subscription passing = lane.brake().onCancel(child::signal);
    try (passing) {
      status = child.await();
    } finally {
      alive.decrementAndGet();
    }
    if (status == Signal.INT.status() && wiring.hasInput()) {
      // The child can die of Ctrl-C before the JVM has heard of it.
      lane.brake().await(100);
    }
    pumps.forEach(Pump::drain);
    return status;
  }

  /** A program that sees a pipe turns its colours off. */
  private Step.Run coloured(Step.Run run) {
    List<EnvVar> environment = new ArrayList<>();
    for (String name : List.of("FORCE_COLOR", "CLICOLOR_FORCE")) {
      environment.add(EnvVar.implicit(name, host.nonEmptyEnv(name).orElse("1"), "jog"));
    }
    environment.addAll(run.environment());
    return new Step.Run(
        run.label(), run.folder(), environment, run.command(), run.arguments(), run.ignoreErrors());
  }
}
