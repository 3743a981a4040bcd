package jog.core.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a program's output as styled text. Colours are kept, and every other escape sequence is
 * dropped.
 */
public final class AnsiParser {
  private static final char ESCAPE = 033;
  private static final int TAB = 8;

  /**
   * @param style the one in force at its end
   */
  public record Parsed(Line line, Style style) {}

  private AnsiParser() {}

  /** Of a line that redraws itself after {@code \r}, only the last state is kept. */
  public static Parsed parse(String text, Style start) {
    List<Line.Span> spans = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    Style style = start;
    boolean overwrite = false;
    int column = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at++);
      if (c == ESCAPE) {
        int end = sequenceEnd(text, at);
        boolean control = text.startsWith("[", at) && end > at + 1;
        if (control && text.charAt(end - 1) == 'm') {
          spans.add(new Line.Span(run.toString(), style));
          run.setLength(0);
          style = apply(style, text.substring(at + 1, end - 1).split("[;:]", -1));
        }
        overwrite |=
            control
                && (text.startsWith("[G", at)
                    || text.startsWith("[1G", at)
                    || text.startsWith("[0G", at));
        at = end;
      } else if (c == '\r') {
        overwrite = true;
      } else if (c == '\b') {
        run.setLength(Math.max(0, run.length() - 1));
      } else if (c >= ' ' || c == '\t') {
        if (overwrite) {
          spans.clear();
          run.setLength(0);
          column = 0;
          overwrite = false;
        }
        int width = c == '\t' ? TAB - column % TAB : 1;
        for (int i = 0; i < width; i++) {
          run.append(c == '\t' ? ' ' : c);
        }
        column += width;
      }
    }
    spans.add(new Line.Span(run.toString(), style));
    spans.removeIf(span -> span.text().isEmpty());
    return new Parsed(new Line(spans), style);
  }

  /**
   * @param at just after the escape character
   */
  private static int sequenceEnd(String text, int at) {
    int end = at;
    if (text.startsWith("]", at) || text.startsWith("P", at) || text.startsWith("_", at)) {
      while (end < text.length() && text.charAt(end) != 7 && text.charAt(end) != ESCAPE) {
        end++;
      }
      return text.startsWith("\007", end) ? end + 1 : end;
    }
    boolean control = text.startsWith("[", at);
    end += control ? 1 : 0;
    while (end < text.length()
        && text.charAt(end) >= ' '
        && text.charAt(end) < (control ? '@' : '0')) {
      end++;
    }
    return Math.min(end + 1, text.length());
  }

  private static Style apply(Style start, String[] codes) {
    int foreground = start.foreground();
    int background = start.background();
    int effects = start.effects();
    for (int i = 0; i < codes.length; i++) {
      int code = number(codes, i);
      if (code == 0) {
        foreground = Style.DEFAULT;
        background = Style.DEFAULT;
        effects = 0;
      } else if (code < 10) {
        effects |= 1 << code;
      } else if (code >= 22 && code < 30) {
        effects &= ~(code == 22 ? Style.BOLD_BIT | Style.DIM_BIT : 1 << (code - 20));
      } else if ((code >= 30 && code < 50) || (code >= 90 && code < 108)) {
        int colour = code % 10 == 9 ? Style.DEFAULT : code % 10 + (code >= 90 ? 8 : 0);
        if (code % 10 == 8) {
          boolean indexed = number(codes, i + 1) == 5;
          colour =
              indexed
                  ? number(codes, i + 2) & 255
                  : Style.RGB
                      | (number(codes, i + 2) & 255) << 16
                      | (number(codes, i + 3) & 255) << 8
                      | (number(codes, i + 4) & 255);
          i += indexed ? 2 : 4;
        }
        foreground = code / 10 % 2 == 1 ? colour : foreground;
        background = code / 10 % 2 == 0 ? colour : background;
      }
    }
    return new Style(foreground, background, effects);
  }

  private static int number(String[] codes, int index) {
    int number = 0;
    for (int i = 0; index < codes.length && i < codes[index].length() && number < 1000; i++) {
      number = number * 10 + Math.floorMod(codes[index].charAt(i) - '0', 10);
    }
    return number;
  }
}
