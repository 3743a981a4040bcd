package jog.app.support;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for a condition instead of sleeping. */
public final class Wait {
  private static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("jog.test.timeout", 180));

  private Wait() {}

  public static void until(BooleanSupplier condition, Supplier<String> description) {
    long end = System.nanoTime() + TIMEOUT.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - end > 0) {
        throw new AssertionError("Timed out waiting for " + description.get());
      }
      LockSupport.parkNanos(15_000_000);
    }
  }
}
