package jog.tui.terminal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;

/** This process's signals, caught through JLine. */
public final class ProcessSignals implements SignalSource {
  @Override
  public Subscription subscribe(Consumer<Signal> handler) {
    Map<String, Object> earlier = new HashMap<>();
    for (Signal signal : List.of(Signal.INT, Signal.TERM, Signal.HUP)) {
      earlier.put(
          signal.name(),
          org.jline.utils.Signals.register(signal.name(), () -> handler.accept(signal)));
    }
    return () -> earlier.forEach(org.jline.utils.Signals::unregister);
  }

  /** Tells JLine when the terminal is resized, until closed. */
  static Subscription onResize(Runnable handler) {
    Object earlier = org.jline.utils.Signals.register("WINCH", handler);
    return () -> org.jline.utils.Signals.unregister("WINCH", earlier);
  }

  /** Does what Ctrl-Z does, and returns when the job goes on. */
  public static void suspend() {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start().waitFor();
    } catch (IOException noJobControl) {
      // The screen just comes back.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A process that has lost the foreground may set the terminal's modes only if it ignores TTOU.
   */
  static void allowTerminalFromBackground() {
    try {
      org.jline.utils.Signals.unregister(
          "TTOU", Class.forName("sun.misc.SignalHandler").getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException unsupported) {
      // Most shells restore the modes themselves.
    }
  }
}
