package jog.tui.panes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import jog.core.emulator.Transcript;
import jog.core.text.Line;
import jog.core.text.Style;

/** The text of a pane for the clipboard: all of it, or as much as fits around the view. */
record CopiedOutput(String text, int lineCount, int total) {
  /** In Base64 this stays under 100,000 bytes, past which some terminals drop the request. */
  private static final int MAX_BYTES = 74_000;

  /** Takes the lines up to the bottom of the view first, and then those after it. */
  static CopiedOutput of(Viewport viewport) {
    Transcript transcript = viewport.transcript();
    long lastInView = viewport.currentLine();
    Deque<String> lines = new ArrayDeque<>();
    int room = MAX_BYTES;
    for (long number = lastInView; number >= transcript.first() && room >= 0; number--) {
      String line = transcript.line(number).text().stripTrailing();
      room -= line.getBytes(UTF_8).length + 1;
      if (room >= 0) {
        lines.addFirst(line);
      }
    }
    for (long number = lastInView + 1; number < transcript.end() && room >= 0; number++) {
      String line = transcript.line(number).text().stripTrailing();
      room -= line.getBytes(UTF_8).length + 1;
      if (room >= 0) {
        lines.addLast(line);
      }
    }
    return new CopiedOutput(String.join("\n", lines), lines.size(), transcript.size());
  }

  Line notice() {
    Line copied = Line.of("✓ Copied ", Style.SUCCESS);
    return lineCount == total
        ? copied.add(total == 1 ? "1 line" : total + " lines")
        : copied
            .add(lineCount + " of " + total + " lines")
            .add("; terminals take no more at once", Style.DIM);
  }
}
