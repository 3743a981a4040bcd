package jog.core.host;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Work on a daemon thread, which never keeps the JVM alive. */
public final class BackgroundTask {
  /** Threads are reused, since each child process needs up to three and creating one is slow. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "jog");
            thread.setDaemon(true);
            return thread;
          });

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;

  private BackgroundTask() {}

  /** Starts the work. An exception from it is never printed; {@link #join} rethrows it. */
  public static BackgroundTask start(Runnable work) {
    BackgroundTask task = new BackgroundTask();
    THREADS.execute(
        () -> {
          try {
            work.run();
          } catch (RuntimeException | Error e) {
            task.failure = e;
          } finally {
            task.ended.countDown();
          }
        });
    return task;
  }

  /**
   * Waits at most this long, and returns whether the work has ended. Rethrows its exception. An
   * interrupt also ends the wait: the result is then true, and the interrupt flag stays set.
   */
  public boolean join(long millis) {
    try {
      if (!ended.await(millis, TimeUnit.MILLISECONDS)) {
        return false;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return true;
  }

  /** Waits for the work to end, and rethrows its exception. */
  public void join() {
    join(Long.MAX_VALUE);
  }
}
