package jog.core.text;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The colours and effects of text. A colour is {@link #DEFAULT}, an index into the terminal's 256,
 * or {@link #RGB} plus 24 bits. jog's own styles use only the first 16, which follow the user's
 * theme.
 */
public record Style(int foreground, int background, int effects) {
  public static final int DEFAULT = -1;
  public static final int RGB = 1 << 24;

  /** An effect's bit is its SGR number. */
  public static final int BOLD_BIT = 1 << 1;

  public static final int DIM_BIT = 1 << 2;
  public static final int ITALIC_BIT = 1 << 3;
  public static final int UNDERLINE_BIT = 1 << 4;
  public static final int BLINK_BIT = 1 << 5;
  public static final int REVERSE_BIT = 1 << 7;
  public static final int HIDDEN_BIT = 1 << 8;
  public static final int STRIKETHROUGH_BIT = 1 << 9;

  public static final Style PLAIN = new Style(DEFAULT, DEFAULT, 0);
  public static final Style BOLD = PLAIN.with(BOLD_BIT);
  public static final Style DIM = PLAIN.with(DIM_BIT);
  public static final Style ERROR = colour(1);
  public static final Style SUCCESS = colour(2);
  public static final Style WARNING = colour(3);
  public static final Style ACCENT = colour(6);
  public static final Style HIGHLIGHT = ACCENT.with(BOLD_BIT);
  public static final Style MATCH = colour(5).with(BOLD_BIT | UNDERLINE_BIT);

  public static Style colour(int index) {
    return new Style(index, DEFAULT, 0);
  }

  public Style with(int effect) {
    return new Style(foreground, background, effects | effect);
  }

  public boolean has(int effect) {
    return (effects & effect) != 0;
  }

  /** Written by hand, since the JVM takes 20 ms to link the first generated {@code equals}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style style
        && foreground == style.foreground
        && background == style.background
        && effects == style.effects;
  }

  @Override
  public int hashCode() {
    return (foreground * 31 + background) * 31 + effects;
  }

  public boolean isPlain() {
    return foreground == DEFAULT && background == DEFAULT && effects == 0;
  }

  /** The escape sequence that switches from plain text to this style. */
  public String escapeSequence() {
    StringJoiner codes = new StringJoiner(";", "\033[", "m");
    for (int code = 1; code <= 9; code++) {
      if (has(1 << code)) {
        codes.add(Integer.toString(code));
      }
    }
    addColour(codes, foreground, 30);
    addColour(codes, background, 40);
    return codes.toString();
  }

  private static void addColour(StringJoiner codes, int colour, int base) {
    if (colour >= RGB) {
      int red = (colour >> 16) & 255;
      int green = (colour >> 8) & 255;
      int blue = colour & 255;
      codes.add((base + 8) + ";2;" + red + ";" + green + ";" + blue);
    } else if (colour >= 16) {
      codes.add((base + 8) + ";5;" + colour);
    } else if (colour >= 8) {
      int brightBase = base + 60;
      codes.add(Integer.toString(brightBase + colour - 8));
    } else if (colour >= 0) {
      codes.add(Integer.toString(base + colour));
    }
  }
}
