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

  private final ControlParameters codes;
  private int position;

  private SgrCodes(ControlParameters codes) {
    this.codes = codes;
  }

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
    return apply(style, codes);
  }

  public static Style apply(Style style, ControlParameters parameters) {
    SgrCodes reader = new SgrCodes(parameters);
    Style result = style;
    do {
      int joined = parameters.subParameterCount(reader.position);
      int end = reader.position + joined + 1;
      result = reader.applyNext(result, joined);
      if (joined > 0) {
        reader.position = end;
      }
    } while (reader.position < parameters.count());
    return result;
  }

  /** {@code joined} is how many numbers follow the code after colons. */
  private Style applyNext(Style style, int joined) {
    int code = next();
    if (code == RESET) {
      return Style.PLAIN;
    } else if (code == UNDERLINE && joined > 0 && next() == 0) {
      return without(style, Style.UNDERLINE_BIT);
    } else if (code == DOUBLE_UNDERLINE) {
      return style.with(Style.UNDERLINE_BIT);
    } else if (code < 10) {
      return style.with(code == RAPID_BLINK ? Style.BLINK_BIT : 1 << code);
    } else if (code == NORMAL_INTENSITY) {
      return without(style, Style.BOLD_BIT | Style.DIM_BIT);
    } else if (code > NORMAL_INTENSITY && code < 30) {
      return without(style, 1 << (code - EFFECT_OFF));
    } else if (code / 10 == 3 || (code >= 90 && code < 98)) {
      int colour = readColour(code, joined, style.foreground());
      return new Style(colour, style.background(), style.effects());
    } else if (code / 10 == 4 || (code >= 100 && code < 108)) {
      int colour = readColour(code, joined, style.background());
      return new Style(style.foreground(), colour, style.effects());
    } else if (code == UNDERLINE_COLOUR) {
      // It is not kept, but its numbers must not be taken for codes.
      readColour(code, joined, Style.DEFAULT);
    }
    return style;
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

  private static Style without(Style style, int effects) {
    return new Style(style.foreground(), style.background(), style.effects() & ~effects);
  }
}
