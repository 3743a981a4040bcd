package jog.app.repl.js;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.SignalSource;
import run.endive.runtime.WasmInterruptedException;

/** The thread of one script. It has a deep stack, and a signal interrupts it. */
final class EngineThread {
  /** Enough that QuickJS's own limit comes first. Only the part in use takes memory. */
  private static final long STACK_BYTES = 256L * 1024 * 1024;

  private final CancellationToken cancellation;
  private boolean interruptible = true;

  EngineThread(CancellationToken cancellation) {
    this.cancellation = cancellation;
  }

  /** Waits for the work, and rethrows its exception. A signal gives a {@link ScriptExit}. */
  void run(Runnable work) {
    try {
      CompletableFuture.runAsync(() -> runUntilSignal(work), EngineThread::start).join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof WasmInterruptedException) {
        ScriptExit.throwIfCancelled(cancellation);
      }
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
  }

  /** Runs jog's own code, which watches for signals itself and must be able to wait for a child. */
  String uninterrupted(Supplier<String> work) {
    setInterruptible(false);
    ScriptExit.throwIfCancelled(cancellation);
    String result = work.get();
    setInterruptible(true);
    ScriptExit.throwIfCancelled(cancellation);
    return result;
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(null, work, "jog script", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void runUntilSignal(Runnable work) {
    Thread thread = Thread.currentThread();
    SignalSource.Subscription subscription = cancellation.subscribe(signal -> interrupt(thread));
    try {
      work.run();
    } finally {
      subscription.close();
    }
  }

  private synchronized void interrupt(Thread thread) {
    if (interruptible) {
      thread.interrupt();
    }
  }

  private synchronized void setInterruptible(boolean value) {
    interruptible = value;
    Thread.interrupted();
  }
}
