package jog.core.exec.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import jog.core.host.BackgroundTask;

/** Reads one of a child's pipes on a thread of its own, and passes the bytes to a listener. */
final class OutputReader {
  private static final int BUFFER_BYTES = 1 << 15;

  /** How long a silent pipe is waited for, if a process that the child left behind may hold it. */
  private static final long IDLE_MILLIS = 100;

  /** The same if none is known. On a busy machine the reader may only be waiting for its turn. */
  private static final long PATIENT_MILLIS = 2000;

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
  void drain(BooleanSupplier hasSurvivors) {
    if (staysSilentFor(IDLE_MILLIS) && !hasSurvivors.getAsBoolean()) {
      staysSilentFor(PATIENT_MILLIS);
    }
  }

  /** Waits until the pipe ends, and returns false; or until it has been silent this long. */
  private boolean staysSilentFor(long millis) {
    while (true) {
      long readsBefore = readCount.get();
      if (task.join(millis)) {
        return false;
      } else if (blockedInRead && readCount.get() == readsBefore) {
        return true;
      }
    }
  }
}
