package jog.core.text;

/** Interprets the codes of a Select Graphic Rendition sequence, such as the "1;31" of bold red. */
public final class SgrCodes {
  private static final int RESET = 0;
  private static final int UNDERLINE = 4;
  private static final int RAPID_BLINK = 6;
  private static final int DOUBLE_UNDERLINE = 21;
  private static final int NORMAL_INTENSITY = 22;
  private static final int UNDERLINE_COLOUR = 58;

  /** Added to an effect's code, this gives the code that turns it off. */
  private static final int EFFECT_OFF = 20;

  // The last digits of colour codes that are not themselves a colour.
  private static final int EXTENDED_COLOUR = 8;
  private static final int DEFAULT_COLOUR = 9;

  // What follows an extended colour's code: red, green and blue, or a palette index.
  private static final int DIRECT = 2;
  private static final int INDEXED = 5;

  private ControlParameters codes = new ControlParameters();
  private int position;
  private int foreground;
  private int background;
  private int effects;

  /** Changes nothing if the text is not only numbers, as in xterm's {@code ESC [>4;2m}. */
  static Style apply(Style style, String parameters) {
    ControlParameters codes = new ControlParameters();
    for (int i = 0; i < parameters.length(); i++) {
      char c = parameters.charAt(i);
      if (c < '0' || c > ';') {
        return style;
      }
      codes.append(c);
    }
    long packed = PackedStyle.of(style.foreground(), style.background(), style.effects());
    return PackedStyle.unpack(new SgrCodes().apply(packed, codes));
  }

  /**
   * Takes and returns a {@link PackedStyle}. It allocates nothing, as a flood may be all colour.
   */
  public long apply(long style, ControlParameters parameters) {
    codes = parameters;
    position = 0;
    foreground = PackedStyle.foreground(style);
    background = PackedStyle.background(style);
    effects = PackedStyle.effects(style);
    do {
      int joined = codes.subParameterCount(position);
      int end = position + joined + 1;
      applyNext(joined);
      if (joined > 0) {
        position = end;
      }
    } while (position < codes.count());
    return PackedStyle.of(foreground, background, effects);
  }

  /** {@code joined} is how many numbers follow the code after colons. */
  private void applyNext(int joined) {
    int code = next();
    if (code == RESET) {
      foreground = Style.DEFAULT;
      background = Style.DEFAULT;
      effects = 0;
    } else if (code == UNDERLINE && joined > 0 && next() == 0) {
      effects &= ~Style.UNDERLINE_BIT;
    } else if (code == DOUBLE_UNDERLINE) {
      effects |= Style.UNDERLINE_BIT;
    } else if (code < 10) {
      effects |= code == RAPID_BLINK ? Style.BLINK_BIT : 1 << code;
    } else if (code == NORMAL_INTENSITY) {
      effects &= ~(Style.BOLD_BIT | Style.DIM_BIT);
    } else if (code > NORMAL_INTENSITY && code < 30) {
      effects &= ~(1 << (code - EFFECT_OFF));
    } else if (code / 10 == 3 || (code >= 90 && code < 98)) {
      foreground = readColour(code, joined, foreground);
    } else if (code / 10 == 4 || (code >= 100 && code < 108)) {
      background = readColour(code, joined, background);
    } else if (code == UNDERLINE_COLOUR) {
      // It is not kept, but its numbers must not be taken for codes.
      readColour(code, joined, Style.DEFAULT);
    }
  }

  private int readColour(int code, int joined, int current) {
    int digit = code % 10;
    if (digit == DEFAULT_COLOUR) {
      return Style.DEFAULT;
    }
    if (digit != EXTENDED_COLOUR) {
      boolean bright = code >= 90;
      return bright ? digit + 8 : digit;
    }
    int kind = next();
    if (kind == INDEXED) {
      return next() & 255;
    } else if (kind != DIRECT) {
      return current;
    }
    // The standard's form has a colour space first: 38:2::R:G:B.
    if (joined > 4) {
      position++;
    }
    int red = next() & 255;
    int green = next() & 255;
    int blue = next() & 255;
    return Style.RGB | (red << 16) | (green << 8) | blue;
  }

  private int next() {
    return codes.get(position++);
  }
}
