package jog.core.exec.supervisor;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jog.core.exec.process.Signal;
import jog.core.exec.service.NetworkProbe;
import jog.core.exec.service.ServiceLog;
import jog.core.plan.Readiness;
import jog.core.plan.Step;
import org.jspecify.annotations.Nullable;

/** Runs a service's port, address and command probes, until it is cancelled. */
final class ReadinessCheck {
  private static final int FIRST_PAUSE_MILLIS = 20;
  private static final int MAX_PAUSE_MILLIS = 250;

  /** A shell's statuses for a program that it cannot run or find. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

  private final RunState run;
  private final Readiness readiness;
  private @Nullable Job commandJob;
  private Runnable cancelPause = () -> {};
  private boolean cancelled;

  ReadinessCheck(RunState run, Readiness readiness) {
    this.run = run;
    this.readiness = readiness;
  }

  /** Probes with growing pauses, and passes on each result, up to the first that passes. */
  void poll(Consumer<NetworkProbe.Result> onResult) {
    poll(onResult, FIRST_PAUSE_MILLIS);
  }

  private void poll(Consumer<NetworkProbe.Result> onResult, int pause) {
    probe(
        result -> {
          onResult.accept(result);
          if (!result.passes() && !cancelled) {
            cancelPause =
                run.after(pause, () -> poll(onResult, Math.min(pause * 3 / 2, MAX_PAUSE_MILLIS)));
          }
        });
  }

  /** Probes once. */
  void probe(Consumer<NetworkProbe.Result> onResult) {
    unlessCancelled(
        () -> NetworkProbe.check(readiness),
        result -> {
          if (result.passes() && readiness.command().isPresent()) {
            runCommand(readiness.command().get(), onResult);
          } else {
            onResult.accept(result);
          }
        });
  }

  void findTakenPort(Consumer<OptionalInt> onResult) {
    unlessCancelled(() -> NetworkProbe.findTakenPort(readiness), onResult);
  }

  private <T> void unlessCancelled(Supplier<T> work, Consumer<T> onResult) {
    run.effects()
        .inBackground(
            work,
            result -> {
              if (!cancelled) {
                onResult.accept(result);
              }
            });
  }

  private void runCommand(Step.Run command, Consumer<NetworkProbe.Result> onResult) {
    ServiceLog output = new ServiceLog();
    commandJob = new Job(Job.Kind.PROBE, output::append);
    commandJob.run(
        run,
        command,
        status -> {
          String obstacle = "";
          if (NOT_STARTED.contains(status)) {
            obstacle = output.lastLines(1).stream().findFirst().orElse("the command cannot be run");
          }
          if (!cancelled) {
            onResult.accept(new NetworkProbe.Result(status == 0, obstacle));
          }
        });
  }

  void cancel() {
    cancelled = true;
    cancelPause.run();
    if (commandJob != null) {
      commandJob.cancel(Cancellation.internal(Signal.KILL));
    }
  }
}
