package jog.core.exec.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import jog.core.host.BackgroundTask;

/** Reads one of a child's pipes on a thread of its own, and passes the bytes to a listener. */
final class OutputReader {
  private static final int BUFFER_BYTES = 1 << 15;

  /** How long output is waited for, if a process that the child left behind may hold the pipe. */
  private static final long IDLE_MILLIS = 100;

  /** The same if none is known. On a busy machine the reader may only be waiting for its turn. */
  private static final long PATIENT_MILLIS = 2000;

  /** No pipe holds more, so what follows was written after the child's end. */
  private static final long MAX_PIPE_BYTES = 1 << 20;

  private static final long POLL_MILLIS = 20;

  private final BackgroundTask task;
  private final CountDownLatch started = new CountDownLatch(1);
  private long bytesRead;

  /** The time spent in reads that have returned. A slow listener does not count. */
  private long waitedNanos;

  private long readStart;
  private boolean reading;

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
              // When the child ends, the JDK closes its pipes under this lock, and a process that
              // it left behind would die of SIGPIPE.
              synchronized (pipe) {
                started.countDown();
                try (pipe) {
                  copy(pipe, channel, listener);
                } catch (IOException closed) {
                  // The child has gone, and what it wrote has been copied.
                } catch (RuntimeException | Error failure) {
                  stopChild.run();
                  throw failure;
                }
              }
            });
  }

  private void copy(InputStream pipe, ProcessListener.Channel channel, ProcessListener listener)
      throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    int length;
    do {
      beforeRead();
      length = pipe.read(buffer);
      afterRead(length);
    } while (length >= 0 && listener.output(channel, buffer, length));
  }

  private synchronized void beforeRead() {
    reading = true;
    readStart = System.nanoTime();
  }

  private synchronized void afterRead(int length) {
    reading = false;
    waitedNanos += System.nanoTime() - readStart;
    bytesRead += Math.max(0, length);
  }

  private synchronized long waitedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(
        waitedNanos + (reading ? System.nanoTime() - readStart : 0));
  }

  private synchronized long bytesRead() {
    return bytesRead;
  }

  /** Waits until the pipe is sure to outlast the child. */
  void awaitStart() throws InterruptedException {
    started.await();
  }

  /**
   * After the child's end, waits for the rest of its output, but not for a process that it left
   * running, however much that prints. Reading goes on. Throws what the listener threw.
   */
  void drain(BooleanSupplier hasSurvivors) {
    long lastByte = bytesRead() + MAX_PIPE_BYTES + BUFFER_BYTES;
    if (staysOpenFor(IDLE_MILLIS, lastByte) && !hasSurvivors.getAsBoolean()) {
      staysOpenFor(PATIENT_MILLIS, lastByte);
    }
  }

  /**
   * Returns false at the pipe's end; true after waiting this long for output, or past this byte.
   */
  private boolean staysOpenFor(long millis, long lastByte) {
    long deadline = waitedMillis() + millis;
    while (!task.join(POLL_MILLIS)) {
      if (waitedMillis() >= deadline || bytesRead() > lastByte) {
        return true;
      }
    }
    return false;
  }
}
