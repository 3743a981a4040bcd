package jog.core.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Work on threads that never keep the JVM alive. They are reused, since a job needs three and
 * making one is slow.
 */
final class Background {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "jog");
            thread.setDaemon(true);
            return thread;
          });

  private final CountDownLatch ended = new CountDownLatch(1);

  private Background() {}

  static Background start(Runnable work) {
    Background started = new Background();
    THREADS.execute(
        () -> {
          try {
            work.run();
          } finally {
            started.ended.countDown();
          }
        });
    return started;
  }

  /** Waits at most this long, and returns whether the work has ended. */
  boolean join(long millis) {
    try {
      return ended.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
