package jog.tui.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import sun.misc.SignalHandler;

/**
 * This process's signals. It calls {@code sun.misc.Signal} itself, since JLine's way there
 * generates a proxy class, which takes 30 ms.
 */
public final class ProcessSignals implements SignalSource {
  @Override
  public Subscription subscribe(Consumer<Signal> handler) {
    List<Subscription> subscriptions = new ArrayList<>();
    for (Signal signal : List.of(Signal.INT, Signal.TERM, Signal.HUP)) {
      subscriptions.add(handle(signal.name(), caught -> handler.accept(signal)));
    }
    return () -> subscriptions.forEach(Subscription::close);
  }

  /** Calls the handler whenever the terminal is resized, until the subscription is closed. */
  static Subscription onResize(Runnable handler) {
    return handle("WINCH", caught -> handler.run());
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
    handle("TTOU", SignalHandler.SIG_IGN);
  }

  private static Subscription handle(String name, SignalHandler handler) {
    try {
      sun.misc.Signal signal = new sun.misc.Signal(name);
      SignalHandler previous = sun.misc.Signal.handle(signal, handler);
      return () -> sun.misc.Signal.handle(signal, previous);
    } catch (IllegalArgumentException notOnThisSystem) {
      return () -> {};
    }
  }
}
