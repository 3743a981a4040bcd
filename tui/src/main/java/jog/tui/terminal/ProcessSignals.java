package jog.tui.terminal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import org.jline.utils.Signals;

/** This process's signals, caught through JLine. */
public final class ProcessSignals implements SignalSource {
  @Override
  public Subscription subscribe(Consumer<Signal> handler) {
    Map<String, Object> previous = new HashMap<>();
    for (Signal signal : List.of(Signal.INT, Signal.TERM, Signal.HUP)) {
      previous.put(signal.name(), Signals.register(signal.name(), () -> handler.accept(signal)));
    }
    return () -> previous.forEach(Signals::unregister);
  }

  /** Calls the handler whenever the terminal is resized, until the subscription is closed. */
  static Subscription onResize(Runnable handler) {
    Object previous = Signals.register("WINCH", handler);
    return () -> Signals.unregister("WINCH", previous);
  }

  /** Suspends the process group as Ctrl-Z does, and returns when it is resumed. */
  public static void suspend() {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start().waitFor();
    } catch (IOException noJobControl) {
      // Nothing was suspended, so the caller resumes at once.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ignores SIGTTOU, which would stop a background process that sets the terminal's modes. */
  static void allowTerminalFromBackground() {
    try {
      Signals.unregister(
          "TTOU", Class.forName("sun.misc.SignalHandler").getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException unsupported) {
      // Most shells restore the modes themselves.
    }
  }
}
