package jog.core.text;

/** Interprets the codes of a Select Graphic Rendition sequence, such as the "1;31" of bold red. */
final class SgrCodes {
  private static final int RESET = 0;
  private static final int NORMAL_INTENSITY = 22;

  /** Added to an effect's code, this gives the code that turns it off. */
  private static final int EFFECT_OFF = 20;

  // The last digits of colour codes that are not themselves a colour.
  private static final int EXTENDED_COLOUR = 8;
  private static final int DEFAULT_COLOUR = 9;

  /** After an extended colour's code, announces a palette index rather than red, green and blue. */
  private static final int INDEXED = 5;

  private final String[] codes;
  private int position;

  private SgrCodes(String parameters) {
    codes = parameters.split("[;:]", -1);
  }

  static Style apply(Style style, String parameters) {
    SgrCodes codes = new SgrCodes(parameters);
    Style result = style;
    while (codes.hasNext()) {
      result = codes.applyNext(result);
    }
    return result;
  }

  private Style applyNext(Style style) {
    int code = next();
    if (code == RESET) {
      return Style.PLAIN;
    } else if (code < 10) {
      return style.with(1 << code);
    } else if (code == NORMAL_INTENSITY) {
      return without(style, Style.BOLD_BIT | Style.DIM_BIT);
    } else if (code > NORMAL_INTENSITY && code < 30) {
      return without(style, 1 << (code - EFFECT_OFF));
    } else if (code / 10 == 3 || code / 10 == 9) {
      return new Style(readColour(code), style.background(), style.effects());
    } else if (code / 10 == 4 || (code >= 100 && code < 108)) {
      return new Style(style.foreground(), readColour(code), style.effects());
    }
    return style;
  }

  private int readColour(int code) {
    int digit = code % 10;
    if (digit == DEFAULT_COLOUR) {
      return Style.DEFAULT;
    }
    if (digit != EXTENDED_COLOUR) {
      boolean bright = code >= 90;
      return bright ? digit + 8 : digit;
    }
    if (next() == INDEXED) {
      return next() & 255;
    }
    int red = next() & 255;
    int green = next() & 255;
    int blue = next() & 255;
    return Style.RGB | (red << 16) | (green << 8) | blue;
  }

  private boolean hasNext() {
    return position < codes.length;
  }

  /** Never fails, since programs print anything. A missing or empty code is 0. */
  private int next() {
    String digits = hasNext() ? codes[position++] : "";
    int number = 0;
    for (int i = 0; i < digits.length() && number < 1000; i++) {
      number = number * 10 + Math.floorMod(digits.charAt(i) - '0', 10);
    }
    return number;
  }

  private static Style without(Style style, int effects) {
    return new Style(style.foreground(), style.background(), style.effects() & ~effects);
  }
}
