package jog.core.exec.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import jog.core.host.BackgroundTask;
import jog.core.text.AnsiParser;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * Passes on lines, each behind a label. Bytes stay as they are. An unfinished line is shown after a
 * pause; if someone else writes before its end, its rest gets a line and a label of its own.
 */
final class PrefixedOutputStream extends OutputStream {
  /** A longer line is broken, so that memory stays bounded. */
  private static final int MAX_LINE_BYTES = 1 << 20;

  private static final int BATCH_BYTES = 1 << 16;

  private static final int TIMER_MILLIS = 50;

  private static final byte[] RESET = "\033[0m".getBytes(UTF_8);

  private final Printer target;
  private final byte[] label;
  private byte[] buffer = new byte[256];
  private int length;

  /** Where the unfinished line starts in the buffer; equal to the length if there is none. */
  private int lineStart;

  /** The colour codes in force, which the next line has to repeat after its label. */
  private String colour = "";

  /** How much of the first line in the buffer has been shown, label included. */
  private int shown;

  /** The colour codes in force at the end of that. */
  private String shownColour = "";

  /** When to show the unfinished line, by {@link System#nanoTime}; empty for not at all. */
  private OptionalLong showAt = OptionalLong.empty();

  private boolean timerRuns;

  PrefixedOutputStream(Printer target, Line label) {
    this.target = target;
    this.label = target.render(label).getBytes(UTF_8);
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
    if (count == 0) {
      return;
    }
    int end = offset + count;
    boolean isDisplayed = target.isTerminal() || target.hasColour();
    for (int from = offset; from < end; ) {
      int to = from;
      while (to < end && bytes[to] != '\n' && (bytes[to] != '\r' || !isDisplayed)) {
        to++;
      }
      if (length == lineStart) {
        add(label, 0, label.length);
        if (!colour.isEmpty()) {
          add(colour.getBytes(ISO_8859_1), 0, colour.length());
        }
      }
      add(bytes, from, to - from);
      if (to < end && bytes[to] == '\r' && length - lineStart < MAX_LINE_BYTES) {
        // A progress line would write over its label.
        add(bytes, to, 1);
        add(label, 0, to + 1 < end && bytes[to + 1] == '\n' ? 0 : label.length);
      } else if (to < end || length - lineStart >= MAX_LINE_BYTES) {
        endLine();
      }
      if (lineStart >= BATCH_BYTES) {
        writeWholeLines();
      }
      from = to + 1;
    }
    writeWholeLines();
    scheduleUnfinishedLine(count);
    if (target.isClosed()) {
      throw new IOException("The reader has gone");
    }
  }

  @Override
  public synchronized void close() {
    if (length > lineStart) {
      endLine();
    }
    writeWholeLines();
  }

  private void endLine() {
    if (target.hasColour()) {
      colour = colourAt(length);
    }
    add(RESET, 0, colour.isEmpty() ? 0 : RESET.length);
    buffer[length++] = '\n';
    lineStart = length;
    if (shown > 0) {
      writeRest(length, null);
      length = lineStart = shown = 0;
      showAt = OptionalLong.empty();
    }
  }

  /** The colour codes in force at this place in the unfinished line. */
  private String colourAt(int end) {
    for (int at = lineStart + label.length; at < end; at++) {
      if (buffer[at] == 033) {
        Style style =
            AnsiParser.parse(new String(buffer, at, end - at, ISO_8859_1), Style.PLAIN).style();
        return style.isPlain() ? "" : style.escapeSequence();
      }
    }
    return colour;
  }

  private void scheduleUnfinishedLine(int chunkBytes) {
    OptionalLong pause = UnfinishedLine.pauseMillisAfter(chunkBytes);
    if (length == shown || pause.isEmpty()) {
      showAt = OptionalLong.empty();
    } else if (showAt.isEmpty()) {
      // Not put off by further bytes of the same line, so that a row of dots shows as it grows.
      showAt = OptionalLong.of(System.nanoTime() + MILLISECONDS.toNanos(pause.getAsLong()));
      if (!timerRuns) {
        timerRuns = true;
        BackgroundTask.start(this::runTimer);
      }
    }
  }

  private void runTimer() {
    do {
      LockSupport.parkNanos(MILLISECONDS.toNanos(TIMER_MILLIS));
    } while (onTimer());
  }

  /** Returns whether the timer is still needed. */
  private synchronized boolean onTimer() {
    if (showAt.isPresent() && System.nanoTime() - showAt.getAsLong() >= 0) {
      showUnfinishedLine();
    }
    timerRuns = showAt.isPresent();
    return timerRuns;
  }

  /** Shows what can be shown of the unfinished line, without waiting for the pause. */
  synchronized void showUnfinishedLine() {
    showAt = OptionalLong.empty();
    int from = Math.max(shown, label.length);
    int end = UnfinishedLine.showableEnd(buffer, from, length);
    if (end > from) {
      String endColour = target.hasColour() ? colourAt(end) : "";
      String ending = endColour.isEmpty() ? "\n" : new String(RESET, UTF_8) + "\n";
      if (shown == 0) {
        target.writeUnfinished(this, Arrays.copyOf(buffer, end), ending);
      } else {
        writeRest(end, ending);
      }
      shown = end;
      shownColour = endColour;
    }
  }

  /**
   * Writes more of a line whose start has been shown.
   *
   * @param ending null if this is all of it
   */
  private void writeRest(int end, @Nullable String ending) {
    if (target.continueLine(this, Arrays.copyOfRange(buffer, shown, end), ending)) {
      return;
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    line.writeBytes(label);
    line.writeBytes(shownColour.getBytes(ISO_8859_1));
    line.write(buffer, shown, end - shown);
    if (ending != null) {
      target.writeUnfinished(this, line.toByteArray(), ending);
    } else if (!isOnlyLineEnd(end)) {
      target.write(line.toByteArray(), 0, line.size());
    }
  }

  /** Whether the rest only ends the line, which someone else has done by now. */
  private boolean isOnlyLineEnd(int end) {
    String rest = new String(buffer, shown, end - shown, ISO_8859_1);
    return rest.replace(new String(RESET, UTF_8), "").replace("\r", "").equals("\n");
  }

  private void add(byte[] bytes, int offset, int count) {
    if (length + count >= buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, length + count + 1));
    }
    System.arraycopy(bytes, offset, buffer, length, count);
    length += count;
  }

  private void writeWholeLines() {
    if (lineStart > 0) {
      target.write(buffer, 0, lineStart);
      System.arraycopy(buffer, lineStart, buffer, 0, length - lineStart);
      length -= lineStart;
      showAt = OptionalLong.empty();
      lineStart = 0;
    }
  }
}
