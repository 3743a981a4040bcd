package jog.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import jog.core.host.BackgroundTask;
import jog.core.text.Printer;

/**
 * Copies one of a child's streams to a printer. It waits for a slow reader, and so slows the child.
 */
final class Pump {
  private static final int CHUNK = 1 << 15;
  private static final long QUIET_MILLIS = 100;

  private final BackgroundTask thread;
  private volatile boolean reading;
  private final AtomicLong reads = new AtomicLong();

  /**
   * @param readerGone called if nobody reads what is printed
   */
  Pump(InputStream from, Printer to, Runnable readerGone) {
    thread =
        BackgroundTask.start(
            () -> {
              byte[] buffer = new byte[CHUNK];
              try (from) {
                for (int count = read(from, buffer); count >= 0; count = read(from, buffer)) {
                  to.write(buffer, 0, count);
                  if (to.isClosed()) {
                    readerGone.run();
                    return;
                  }
                }
              } catch (IOException closed) {
                // The child has gone, and what it wrote has been copied.
              }
            });
  }

  private int read(InputStream from, byte[] buffer) throws IOException {
    reading = true;
    int count = from.read(buffer);
    reading = false;
    reads.incrementAndGet();
    return count;
  }

  /** After the child's end, waits for the rest; but not for a process that it left running. */
  void drain() {
    long before;
    do {
      before = reads.get();
    } while (!thread.join(QUIET_MILLIS) && !(reading && reads.get() == before));
  }
}
