package jog.core.exec.process;

import java.util.function.Consumer;

/** The signals sent to this process. Java has no portable way to catch them, so it is supplied. */
public interface SignalSource {
  /** For a program that embeds jog and handles signals itself. */
  SignalSource NONE = handler -> () -> {};

  /** Ends a subscription. */
  interface Subscription extends AutoCloseable {
    @Override
    void close();
  }

  /** Until closed, INT, TERM and HUP go to the handler and do not end the process. */
  Subscription subscribe(Consumer<Signal> handler);
}
