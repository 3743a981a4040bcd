package jog.core.exec.process;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import jog.core.host.BackgroundTask;
import org.jspecify.annotations.Nullable;

/** Carries a screen's keys and size to a pseudo-terminal, without making the screen wait. */
final class PtyConnection implements ChildScreen.Connection {
  /** Beyond this, input that the child does not read is dropped. */
  static final int MAX_QUEUED_BYTES = 16 << 20;

  /** What a queued array takes beside its bytes. */
  private static final int ARRAY_OVERHEAD = 32;

  private static final int CHUNK_BYTES = 1024;
  private static final int CTRL_C = 3;
  private static final int CTRL_Z = 26;

  private static final long FIRST_RESUME_MILLIS = 100;
  private static final long LAST_RESUME_MILLIS = 3200;

  private final Pty pty;
  private final ChildScreen screen;
  private final boolean isControlling;
  private final Deque<byte[]> queue = new ArrayDeque<>();
  private final AtomicBoolean resuming = new AtomicBoolean();
  private int queuedBytes;
  private boolean writing;
  private volatile boolean closed;
  private volatile long resumePauseMillis;
  private volatile Consumer<String> kill = signal -> {};

  /**
   * Prepares for a child that has yet to start.
   *
   * @param isControlling false if the terminal cannot signal the child, so that jog has to
   */
  PtyConnection(Pty pty, ChildScreen screen, boolean isControlling) {
    this.screen = screen;
    this.pty = pty;
    this.isControlling = isControlling;
  }

  void open() {
    screen.connect(this);
  }

  /** Gives the means to send the child's processes a signal, by its name. */
  void onStarted(Consumer<String> kill) {
    this.kill = kill;
  }

  @Override
  public synchronized void send(byte[] bytes) {
    if (closed) {
      return;
    }
    // Behind a paste that the child does not read, Ctrl-C would never reach the terminal.
    if (bytes.length == 1
        && bytes[0] == CTRL_C
        && (!isControlling || queuedBytes > CHUNK_BYTES)
        && pty.generatesSignals()) {
      clearQueue();
      BackgroundTask.start(() -> signal("INT"));
      return;
    }
    for (int from = 0; from < bytes.length && queuedBytes < MAX_QUEUED_BYTES; from += CHUNK_BYTES) {
      byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + CHUNK_BYTES));
      queue.add(chunk);
      queuedBytes += chunk.length + ARRAY_OVERHEAD;
    }
    if (!writing) {
      writing = true;
      BackgroundTask.start(this::writeQueue);
    }
  }

  @Override
  public void resize(int columns, int rows) {
    if (!closed) {
      pty.resize(columns, rows);
      if (!isControlling) {
        BackgroundTask.start(() -> signal("WINCH"));
      }
    }
  }

  void close() {
    stopWriting();
    screen.disconnect(this);
  }

  /** The same listener, but this connection is closed before it hears of the child's end. */
  ProcessListener closingBefore(ProcessListener listener) {
    return new ProcessListener() {
      @Override
      public boolean output(Channel channel, byte[] buffer, int length) {
        return listener.output(channel, buffer, length);
      }

      @Override
      public void exited(int status) {
        close();
        listener.exited(status);
      }

      @Override
      public void failed(Throwable failure) {
        try {
          close();
        } finally {
          listener.failed(failure);
        }
      }
    };
  }

  private synchronized void stopWriting() {
    closed = true;
    clearQueue();
  }

  private void clearQueue() {
    queue.clear();
    queuedBytes = 0;
  }

  private void writeQueue() {
    for (byte[] chunk = nextChunk(); chunk != null; chunk = nextChunk()) {
      try {
        pty.input().write(chunk);
      } catch (IOException childGone) {
        stopWriting();
      }
      for (byte key : chunk) {
        if (key == CTRL_Z) {
          resumeSoon();
        }
      }
    }
  }

  private synchronized byte @Nullable [] nextChunk() {
    byte[] chunk = queue.poll();
    if (chunk == null) {
      writing = false;
    } else {
      queuedBytes -= chunk.length + ARRAY_OVERHEAD;
    }
    return chunk;
  }

  /**
   * The system ignores Ctrl-Z where no shell could resume the program, but some, such as top and
   * nano, then stop themselves. Nothing tells when, so CONT is repeated for a while.
   */
  private void resumeSoon() {
    resumePauseMillis = FIRST_RESUME_MILLIS;
    if (resuming.compareAndSet(false, true)) {
      BackgroundTask.start(
          () -> {
            while (!closed && resumePauseMillis <= LAST_RESUME_MILLIS) {
              long pause = resumePauseMillis;
              resumePauseMillis = 2 * pause;
              LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
              signal("CONT");
            }
            resuming.set(false);
          });
    }
  }

  private void signal(String name) {
    if (!closed) {
      kill.accept(name);
    }
  }
}
