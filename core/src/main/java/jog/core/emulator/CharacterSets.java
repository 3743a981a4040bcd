package jog.core.emulator;

/**
 * Which of the two character sets are DEC's line drawing rather than ASCII.
 *
 * @param shifted whether the second is in use
 */
record CharacterSets(boolean firstDrawsLines, boolean secondDrawsLines, boolean shifted) {
  static final CharacterSets ASCII = new CharacterSets(false, false, false);

  /** What the characters from '_' to '~' stand for. */
  private static final String LINE_DRAWING = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

  static char lineDrawing(char ascii) {
    return ascii < '_' ? ascii : LINE_DRAWING.charAt(ascii - '_');
  }

  boolean drawsLines() {
    return shifted ? secondDrawsLines : firstDrawsLines;
  }

  CharacterSets withFirst(boolean drawsLines) {
    return new CharacterSets(drawsLines, secondDrawsLines, shifted);
  }

  CharacterSets withSecond(boolean drawsLines) {
    return new CharacterSets(firstDrawsLines, drawsLines, shifted);
  }

  CharacterSets withShift(boolean shifted) {
    return new CharacterSets(firstDrawsLines, secondDrawsLines, shifted);
  }
}
