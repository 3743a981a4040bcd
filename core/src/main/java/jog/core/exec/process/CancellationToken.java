package jog.core.exec.process;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stops a piece of work: signals its children, and keeps it from starting more. */
public final class CancellationToken {
  private final List<Consumer<Signal>> listeners = new CopyOnWriteArrayList<>();
  private @Nullable Signal signal;

  public void cancel(Signal received) {
    List<Consumer<Signal>> told;
    synchronized (this) {
      signal = signal == null || signal == Signal.INT ? received : signal;
      told = List.copyOf(listeners);
      notifyAll();
    }
    told.forEach(listener -> listener.accept(received));
  }

  public synchronized Optional<Signal> signal() {
    return Optional.ofNullable(signal);
  }

  public boolean isCancelled() {
    return signal().isPresent();
  }

  /** Tells the listener of each pull, also of one that has happened. */
  public SignalSource.Subscription onCancel(Consumer<Signal> listener) {
    Optional<Signal> earlier;
    synchronized (this) {
      listeners.add(listener);
      earlier = signal();
    }
    earlier.ifPresent(listener);
    return () -> listeners.remove(listener);
  }

  /** Waits at most this long for a pull. */
  public synchronized void await(long millis) {
    long end = System.nanoTime() + millis * 1_000_000;
    try {
      while (signal == null && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Tells the listener of each pull from now on. */
  public SignalSource.Subscription onNextPull(Consumer<Signal> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }
}
