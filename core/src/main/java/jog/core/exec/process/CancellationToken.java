package jog.core.exec.process;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Remembers that a signal has asked some work to stop, and tells subscribers of each signal. */
public final class CancellationToken implements SignalSource {
  private final List<Consumer<Signal>> subscribers = new CopyOnWriteArrayList<>();
  private @Nullable Signal signal;

  public void cancel(Signal received) {
    List<Consumer<Signal>> toNotify;
    synchronized (this) {
      signal = received.after(signal);
      toNotify = List.copyOf(subscribers);
      notifyAll();
    }
    toNotify.forEach(subscriber -> subscriber.accept(received));
  }

  /** The signal that decides the status, if any has come. */
  public synchronized Optional<Signal> signal() {
    return Optional.ofNullable(signal);
  }

  public boolean isCancelled() {
    return signal().isPresent();
  }

  /** If the token is cancelled already, the handler is called at once. */
  @Override
  public Subscription subscribe(Consumer<Signal> handler) {
    Optional<Signal> earlier;
    synchronized (this) {
      subscribers.add(handler);
      earlier = signal();
    }
    earlier.ifPresent(handler);
    return () -> subscribers.remove(handler);
  }

  /** Waits until it is cancelled, but at most this long. */
  public synchronized void await(long millis) {
    long deadline = System.nanoTime() + millis * 1_000_000;
    try {
      while (signal == null && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
