package jog.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Parses a program's output into styled text. Colours and effects are applied, and every other
 * escape sequence is dropped.
 */
public final class AnsiParser {
  private static final char ESCAPE = '\033';
  private static final char BELL = '\007';
  private static final int TAB_WIDTH = 8;

  /**
   * A parsed line.
   *
   * @param style the style at its end, with which the next line starts
   */
  public record Parsed(Line line, Style style) {}

  private final String text;
  private final List<Line.Span> spans = new ArrayList<>();
  private final StringBuilder spanText = new StringBuilder();
  private Style style;
  private int column;

  /** Whether the cursor has returned to the first column, so that more text replaces the line. */
  private boolean overwriting;

  private AnsiParser(String text, Style style) {
    this.text = text;
    this.style = style;
  }

  /** Parses one line. If it redraws itself after {@code \r}, the result is its last state. */
  public static Parsed parse(String text, Style initialStyle) {
    return new AnsiParser(text, initialStyle).parseLine();
  }

  private Parsed parseLine() {
    int position = 0;
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == ESCAPE) {
        position = parseEscapeSequence(position);
      } else if (c == '\r') {
        overwriting = true;
      } else if (c == '\b') {
        spanText.setLength(Math.max(0, spanText.length() - 1));
      } else if (c == '\t') {
        do {
          append(' ');
        } while (column % TAB_WIDTH != 0);
      } else if (c >= ' ') {
        append(c);
      }
    }
    endSpan();
    return new Parsed(new Line(spans), style);
  }

  private void append(char c) {
    if (overwriting) {
      spans.clear();
      spanText.setLength(0);
      column = 0;
      overwriting = false;
    }
    spanText.append(c);
    column++;
  }

  private void endSpan() {
    if (!spanText.isEmpty()) {
      spans.add(new Line.Span(spanText.toString(), style));
      spanText.setLength(0);
    }
  }

  /** Takes the index after the escape character, and returns the index after the sequence. */
  private int parseEscapeSequence(int start) {
    if (text.startsWith("]", start) || text.startsWith("P", start) || text.startsWith("_", start)) {
      return controlStringEnd(start);
    }
    if (!text.startsWith("[", start)) {
      return sequenceEnd(start, '0');
    }
    int end = sequenceEnd(start + 1, '@');
    if (text.charAt(end - 1) == 'm') {
      endSpan();
      style = SgrCodes.apply(style, text.substring(start + 1, end - 1));
    } else if (text.startsWith("[G", start)
        || text.startsWith("[0G", start)
        || text.startsWith("[1G", start)) {
      overwriting = true;
    }
    return end;
  }

  /** A control string, such as a window title or a link, runs to a bell or the next escape. */
  private int controlStringEnd(int start) {
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == BELL) {
        return i + 1;
      } else if (text.charAt(i) == ESCAPE) {
        return i;
      }
    }
    return text.length();
  }

  /** Skips a sequence's parameters and the final character that ends it. */
  private int sequenceEnd(int start, char lowestFinal) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= ' ' && text.charAt(end) < lowestFinal) {
      end++;
    }
    return Math.min(end + 1, text.length());
  }
}
