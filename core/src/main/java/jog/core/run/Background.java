package jog.core.run;

/** Threads that never keep the JVM alive. */
final class Background {
  private Background() {}

  static Thread start(Runnable work) {
    Thread thread = new Thread(work, "jog");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits at most this long, and returns whether the thread has ended. */
  static boolean join(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
    return !thread.isAlive();
  }
}
