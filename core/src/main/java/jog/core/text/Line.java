package jog.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of styled text. Control characters are escaped when it is created, so it is safe to
 * print.
 */
public record Line(List<Span> spans) {
  public static final Line EMPTY = new Line(List.of());

  /** A run of text in one style. */
  public record Span(String text, Style style) {
    public Span {
      text = ControlCharacters.escape(text);
    }
  }

  public Line {
    spans = List.copyOf(spans);
  }

  public static Line of(String text) {
    return of(text, Style.PLAIN);
  }

  public static Line of(String text, Style style) {
    return EMPTY.add(text, style);
  }

  /** Splits text at its newlines. */
  public static List<Line> split(String text, Style style) {
    List<Line> lines = new ArrayList<>();
    for (String line : text.split("\n")) {
      lines.add(of(line, style));
    }
    return lines;
  }

  public Line add(String text) {
    return add(text, Style.PLAIN);
  }

  public Line add(String text, Style style) {
    return text.isEmpty() ? this : add(new Line(List.of(new Span(text, style))));
  }

  public Line add(Line more) {
    List<Span> all = new ArrayList<>(spans);
    all.addAll(more.spans);
    return new Line(all);
  }

  public int width() {
    int width = 0;
    for (Span span : spans) {
      width += DisplayWidth.of(span.text);
    }
    return width;
  }

  public Line padded(int width) {
    return add(" ".repeat(Math.max(0, width - width())));
  }

  /** Shortens the line to at most this width, with an ellipsis in place of the rest. */
  public Line truncated(int width) {
    if (width() <= width) {
      return this;
    }
    return width < 1
        ? EMPTY
        : slice(0, DisplayWidth.fittingLength(plain(), width - 1)).add("…", Style.DIM);
  }

  /** Truncates or pads the line to exactly this width. */
  public Line fitted(int width) {
    return truncated(width).padded(width);
  }

  /** Adds another line at the right edge, if there is room for both. */
  public Line withRightAligned(Line right, int width) {
    return width() + 2 + right.width() > width
        ? truncated(width)
        : padded(width - right.width()).add(right);
  }

  /** Wraps to this width, after a space where possible. Continuation lines are indented. */
  public List<Line> wrapped(int width, int indent) {
    String text = plain();
    List<Line> lines = new ArrayList<>();
    int start = 0;
    do {
      int margin = lines.isEmpty() ? 0 : Math.min(indent, width / 2);
      // Only a bounded window is measured, to keep long lines linear.
      String window =
          text.substring(start, (int) Math.min(text.length(), start + 8L * Math.max(2, width)));
      int length = DisplayWidth.fittingLength(window, Math.max(2, width - margin));
      int space = window.lastIndexOf(' ', length - 1);
      if (start + length < text.length() && space > length / 2) {
        length = space + 1;
      }
      lines.add(EMPTY.padded(margin).add(slice(start, start + length)));
      start += length;
    } while (start < text.length());
    return lines;
  }

  /** The part between two indexes of {@link #plain}. */
  public Line slice(int from, int to) {
    List<Span> sliced = new ArrayList<>();
    int offset = 0;
    for (Span span : spans) {
      int start = Math.max(from - offset, 0);
      int end = Math.min(to - offset, span.text.length());
      if (start < end) {
        sliced.add(new Span(span.text.substring(start, end), span.style));
      }
      offset += span.text.length();
    }
    return new Line(sliced);
  }

  /** Replaces the style between two indexes of {@link #plain}. */
  public Line restyled(int from, int to, Style style) {
    return slice(0, from).add(slice(from, to).plain(), style).add(slice(to, Integer.MAX_VALUE));
  }

  public String plain() {
    StringBuilder text = new StringBuilder();
    for (Span span : spans) {
      text.append(span.text);
    }
    return text.toString();
  }

  /** The text with the escape sequences for its styles. */
  public String coloured() {
    StringBuilder text = new StringBuilder();
    for (Span span : spans) {
      text.append(
          span.style.isPlain() ? span.text : span.style.escapeSequence() + span.text + "\033[0m");
    }
    return text.toString();
  }
}
