package jog.core.run;

import java.util.ArrayList;
import java.util.List;
import jog.core.describe.Remarks;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.text.Console;
import jog.core.text.Printer;

/** Runs a plan from inside the JVM. */
public final class Supervisor {
  private final Spawner spawner;
  private final Printer out;
  private final Printer err;
  private final Remarks remarks;
  private final Brake brake = new Brake();
  private final List<Child> started = new ArrayList<>();

  public Supervisor(Host host, Console console, Remarks remarks) {
    this.out = console.out();
    this.spawner = new Spawner(host);
    this.err = console.err();
    this.remarks = remarks;
  }

  public int run(Step step, Signals signals) {
    Signals.Subscription diverted = signals.divert(brake::pull);
    try (diverted) {
      int status = step(step);
      if (brake.signal().filter(signal -> signal != Signal.INT).isPresent()) {
        started.forEach(Child::sweep);
      }
      return status;
    }
  }

  private int step(Step step) {
    if (brake.isPulled()) {
      return brake.signal().orElseThrow().status();
    } else if (step instanceof Step.Say say) {
      err.print(remarks.message(say));
      return 0;
    } else if (step instanceof Step.Run run) {
      int status = process(run);
      return run.ignoreErrors() ? brake.signal().map(Signal::status).orElse(0) : status;
    }
    for (Step part : step.parts()) {
      int status = step(part);
      if (status != 0) {
        return status;
      }
    }
    return 0;
  }

  private int process(Step.Run run) {
    err.print(remarks.banner(run));
    try {
      Child child =
          spawner.start(run, out.isCaptured() ? Spawner.Wiring.CAPTURED : Spawner.Wiring.INHERITED);
      started.add(child);
      Signals.Subscription passing = brake.onPull(child::signal);
      try (passing) {
        if (out.isCaptured()) {
          out.copy(child.output());
        }
        int status = child.await();
        if (status == Signal.INT.status()) {
          // The child can die of Ctrl-C before the JVM has heard of it.
          brake.await(100);
        }
        return status;
      }
    } catch (Child.NotStarted failure) {
      err.write(failure.line() + "\n");
      return failure.status();
    }
  }
}
