package jog.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of styled text. Control characters are escaped when it is created, so it is safe to
 * print.
 *
 * @param margin what starts its continuation lines if it is wrapped
 */
public record Line(List<Span> spans, List<Span> margin) {
  public static final Line EMPTY = new Line(List.of());

  /** A run of text in one style. */
  public record Span(String text, Style style) {
    public Span {
      text = ControlCharacters.escape(text);
    }
  }

  public Line {
    spans = List.copyOf(spans);
    margin = List.copyOf(margin);
  }

  public Line(List<Span> spans) {
    this(spans, List.of());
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
    return new Line(all, margin);
  }

  /** Puts a prefix before the line, and before its continuation lines. */
  public Line withPrefix(Line prefix) {
    return withPrefix(prefix, prefix);
  }

  /** Puts one prefix before the line, and another of the same width before its continuations. */
  public Line withPrefix(Line first, Line continued) {
    return new Line(first.add(this).spans, continued.add(new Line(margin)).spans);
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

  /**
   * Wraps to this width, after a space where possible. Continuation lines start with the margin,
   * and are indented from there.
   */
  public List<Line> wrapped(int width, int indent) {
    if (width() <= width) {
      return List.of(this);
    }
    String text = plain();
    Line ownMargin = new Line(margin);
    int maxMargin = margin.isEmpty() ? width / 2 : width * 2 / 3;
    Line continued = ownMargin.add(" ".repeat(indent)).slice(0, Math.max(0, maxMargin));
    List<Line> lines = new ArrayList<>();
    int start = 0;
    do {
      Line prefix = lines.isEmpty() ? EMPTY : continued;
      // Only a bounded window is measured, to keep long lines linear.
      String window =
          text.substring(start, (int) Math.min(text.length(), start + 8L * Math.max(2, width)));
      int length = DisplayWidth.fittingLength(window, Math.max(2, width - prefix.width()));
      int textStart = lines.isEmpty() ? ownMargin.width() : 0;
      int space = window.lastIndexOf(' ', length - 1);
      // In a command, a word is split only if it is too long for any line.
      boolean keepsWord =
          !margin.isEmpty()
              && space > textStart
              && wordLength(window, space + 1) <= width - continued.width();
      if (start + length < text.length() && (keepsWord || space > (textStart + length) / 2)) {
        length = space + 1;
      }
      lines.add(prefix.add(slice(start, start + length)));
      start += length;
    } while (start < text.length());
    return lines;
  }

  private static int wordLength(String text, int start) {
    int end = text.indexOf(' ', start);
    return (end < 0 ? text.length() : end) - start;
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
