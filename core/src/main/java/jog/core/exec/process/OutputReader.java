package jog.core.exec.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import jog.core.host.BackgroundTask;

/** Reads one of a child's pipes on a thread of its own, and passes the bytes to a listener. */
final class OutputReader {
  private static final int BUFFER_BYTES = 1 << 15;

  /** A pipe that stays silent this long after the child's end is held by some other process. */
  private static final long IDLE_MILLIS = 100;

  private final BackgroundTask task;
  private final AtomicLong readCount = new AtomicLong();
  private volatile boolean blockedInRead;

  /**
   * Starts reading.
   *
   * @param stopChild called if the listener throws, since the child would then block on a full pipe
   */
  OutputReader(
      InputStream pipe,
      ProcessListener.Channel channel,
      ProcessListener listener,
      Runnable stopChild) {
    task =
        BackgroundTask.start(
            () -> {
              try (pipe) {
                copy(pipe, channel, listener);
              } catch (IOException closed) {
                // The child has gone, and what it wrote has been copied.
              } catch (RuntimeException | Error failure) {
                stopChild.run();
                throw failure;
              }
            });
  }

  private void copy(InputStream pipe, ProcessListener.Channel channel, ProcessListener listener)
      throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    int length;
    do {
      blockedInRead = true;
      length = pipe.read(buffer);
      blockedInRead = false;
      readCount.incrementAndGet();
    } while (length >= 0 && listener.output(channel, buffer, length));
  }

  /**
   * After the child's end, waits for the rest of its output, but not for a process that it left
   * running. Throws what the listener threw.
   */
  void drain() {
    long readsBefore;
    do {
      readsBefore = readCount.get();
    } while (!task.join(IDLE_MILLIS) && !(blockedInRead && readCount.get() == readsBefore));
  }
}
