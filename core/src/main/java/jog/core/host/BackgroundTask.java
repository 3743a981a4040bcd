package jog.core.host;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Work on a daemon thread, which never keeps the JVM alive. */
public final class BackgroundTask {
  /** Threads are reused, since each child process needs up to three and making one is slow. */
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

  /** Starts the work. What it throws is kept for {@link #join}, and never printed. */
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
   * Waits at most this long, and returns whether the work has ended. Throws what the work threw.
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

  /** Waits for the end, and throws what the work threw. */
  public void join() {
    join(Long.MAX_VALUE);
  }
}
