package jog.tui.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import jog.core.host.BackgroundTask;
import org.jspecify.annotations.Nullable;

/**
 * Paints the current page, and paints a live page again as soon as it changes. That takes a second
 * thread, since a wait for a key lasts a tenth of a second and cannot be interrupted.
 */
final class Repainter implements AutoCloseable {
  private static final long MIN_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(12);

  /** A pause is this many times as long as the frame took, so a flood leaves time for all else. */
  private static final int PAUSE_FACTOR = 10;

  private static final long MAX_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Painter painter;
  private final LanternaTerminal canvas;
  private final Semaphore changes = new Semaphore(0);
  private @Nullable BackgroundTask task;

  /** Null before the first page, and once closed. */
  private @Nullable Page<?> page;

  Repainter(Painter painter, LanternaTerminal canvas) {
    this.painter = painter;
    this.canvas = canvas;
  }

  synchronized boolean wasResized() {
    return canvas.wasResized();
  }

  synchronized void show(Page<?> next) throws IOException {
    page = next;
    if (next.isLive()) {
      // Asked first, or a change during the painting would be missed.
      next.onNextChange(changes::release);
      if (task == null) {
        task = BackgroundTask.start(this::paintChanges);
      }
      // Throws what the other thread has thrown.
      task.join(0);
    }
    painter.paint(next);
  }

  private void paintChanges() {
    while (true) {
      changes.acquireUninterruptibly();
      changes.drainPermits();
      long start = System.nanoTime();
      if (!paintAgain()) {
        return;
      }
      long pause = (System.nanoTime() - start) * PAUSE_FACTOR;
      LockSupport.parkNanos(Math.max(MIN_PAUSE_NANOS, Math.min(pause, MAX_PAUSE_NANOS)));
    }
  }

  /** Returns false once closed. */
  private synchronized boolean paintAgain() {
    if (page == null) {
      return false;
    }
    try {
      show(page);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing is painted after this. */
  @Override
  public synchronized void close() {
    page = null;
    changes.release();
  }
}
