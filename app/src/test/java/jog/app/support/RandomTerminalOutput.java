package jog.app.support;

import java.util.List;
import java.util.Random;

/**
 * Seeded output for a small terminal. It keeps to what xterm and tmux agree on: they differ in
 * where the cursor is after the last column, in what is left of half a wide character, and in
 * whether the alternate screen saves origin mode.
 */
public final class RandomTerminalOutput {
  private static final String CSI = "\033[";

  private static final List<String> STYLES =
      List.of(
          "",
          "0",
          "1",
          "2",
          "3",
          "4",
          "5",
          "7",
          "8",
          "9",
          "22",
          "23",
          "24",
          "25",
          "27",
          "28",
          "29",
          "31",
          "92",
          "39",
          "44",
          "103",
          "49",
          "38;5;200",
          "48;5;17",
          "38;2;1;2;3",
          "48:2::4:5:6",
          "38:2:7:8:9",
          "38:5:99",
          "4:3",
          "4:0",
          "21",
          "1;4;33",
          "58;5;3;59");

  private final Random random;
  private final int columns;
  private final int rows;
  private final StringBuilder output = new StringBuilder();
  private boolean isAlternate;

  private RandomTerminalOutput(long seed, int columns, int rows) {
    this.random = new Random(seed);
    this.columns = columns;
    this.rows = rows;
  }

  /** ASCII with every kind of sequence for an even seed, and flowing wide text for an odd one. */
  public static String generate(long seed, int columns, int rows) {
    RandomTerminalOutput generator = new RandomTerminalOutput(seed, columns, rows);
    for (int i = 0; i < 60; i++) {
      generator.output.append(seed % 2 == 0 ? generator.anySequence() : generator.wideText());
    }
    return generator.output.toString();
  }

  private String wideText() {
    return switch (random.nextInt(8)) {
      case 0 -> "\r\n";
      case 1 -> style();
      case 2 -> "\r" + CSI + "K";
      default -> pick("日本語", "a", "🚀", "e\u0301", "한", "two words", "é", "字\u0301");
    };
  }

  private String anySequence() {
    return switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4 -> word() + pick("\r", "\r\n", position());
      case 5, 6 -> style();
      case 7 -> position();
      case 8 -> CSI + count() + pick("A", "B", "C", "D", "E", "F", "G", "d", "`");
      case 9 -> CSI + pick("", "0", "1", "2") + pick("K", "K", "J");
      case 10 -> CSI + count() + pick("X", "P", "S", "T");
      case 11 -> CSI + (1 + random.nextInt(columns / 2)) + "G" + CSI + count() + "@";
      case 12 -> region() + CSI + (rows / 2) + "H" + CSI + count() + pick("L", "M");
      case 13 -> region() + position();
      case 14 -> pick("\n", "\033D", "\033E", "\033M", "\t", "\033H", CSI + "g", CSI + "Z");
      case 15 -> "\0337" + position() + style() + "\0338";
      case 16 ->
          (random.nextBoolean() ? otherScreen() : CSI + pick("?6", "?25") + pick("h", "l"))
              + position();
      case 17 -> "\r" + pick("x" + CSI + count() + "b", "\033(0lqwqk\033(B", "ab\bc");
      case 18 -> CSI + "?7l" + word() + "\r" + CSI + "?7h";
      default -> "\r" + pick(CSI + "4hnew" + CSI + "4l", "\033]2;t\007", "\033Pq#0\033\\");
    };
  }

  private String otherScreen() {
    isAlternate = !isAlternate;
    return CSI + "?6l" + CSI + "?1049" + (isAlternate ? "h" : "l");
  }

  private String word() {
    return "The quick brown fox jumps over the dog".substring(random.nextInt(38));
  }

  private String style() {
    return CSI + STYLES.get(random.nextInt(STYLES.size())) + "m";
  }

  private String position() {
    return CSI + random.nextInt(rows + 2) + ";" + random.nextInt(columns + 2) + "H";
  }

  /** It always holds the middle row. */
  private String region() {
    int top = 1 + random.nextInt(rows / 2);
    int bottom = rows - random.nextInt(rows / 2);
    return CSI + "?6l" + CSI + top + ";" + bottom + "r";
  }

  private String count() {
    return pick("", "0", "1", "2", "3", "4");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
