package jog.core.emulator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import jog.core.text.ControlCharacters;
import org.junit.jupiter.api.Test;

/**
 * What must hold for the emulator on any bytes. Jazzer looks for more cases through {@link
 * #fuzzerTestOneInput}.
 */
public class EmulatorFuzzTest {
  /** In the input, this byte and the next stand for a resize. */
  private static final byte RESIZE = 1;

  private static final List<String> TEXTS =
      List.of(
          "a",
          "word ",
          "日",
          "🚀",
          "\u0301",
          "\u200D",
          "\u202E",
          "\r",
          "\n",
          "\b",
          "\t",
          "\033",
          "\007",
          "\033]",
          "\033M",
          "\0337",
          "\0338",
          "\033(0",
          "\033c",
          "\033[?1049h",
          "\033[?1049l",
          "\033[?47l",
          "\033[?7l",
          "\033[?6h",
          "\033[4h",
          "\033[44m",
          "\033[6n",
          "\1\0",
          "\1!",
          "\1~");

  @Test
  void invariantsHoldForRandomOutput() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      String text =
          random.ints(40).mapToObj(unused -> randomPiece(random)).collect(Collectors.joining());
      assertThatCode(() -> fuzzerTestOneInput(text.getBytes(UTF_8)))
          .as(() -> ControlCharacters.escape(text))
          .doesNotThrowAnyException();
    }
  }

  private static String randomPiece(Random random) {
    if (random.nextInt(3) > 0) {
      return TEXTS.get(random.nextInt(TEXTS.size()));
    }
    String commands = "@ABCDEFGHIJKLMPSTXZbdgr";
    char command = commands.charAt(random.nextInt(commands.length()));
    return "\033[" + random.nextInt(5) + ";" + random.nextInt(9) + command;
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    Emulator whole = new Emulator(7, 4);
    Emulator byteByByte = new Emulator(7, 4);
    int start = 0;
    for (int i = 0; i <= bytes.length; i++) {
      if (i == bytes.length || (bytes[i] == RESIZE && i + 1 < bytes.length)) {
        checkAnswers(whole.write(bytes, start, i - start));
        checkScreen(whole);
        if (i < bytes.length) {
          int size = bytes[++i] & 0xFF;
          checkResize(whole, size % 16, size / 16);
          byteByByte.resize(size % 16, size / 16);
          start = i + 1;
        }
      } else {
        byteByByte.write(bytes, i, 1);
      }
    }
    assertThat(byteByByte.image()).isEqualTo(whole.image());
    assertThat(allText(byteByByte)).isEqualTo(allText(whole));
  }

  /** A program must not be able to type text of its choice. */
  private static void checkAnswers(byte[] answers) {
    assertThat(new String(answers, US_ASCII)).matches("(\033\\[[?>]?[0-9;]++(\\$y|[cntR]))*+");
  }

  private static void checkScreen(Emulator emulator) {
    ScreenImage image = emulator.image();
    assertThat(image.rows()).hasSize(emulator.rows());
    assertThat(image.rows()).allMatch(row -> row.width() <= emulator.columns());
    assertThat(image.cursorColumn()).isBetween(0, emulator.columns() - 1);
    assertThat(image.cursorRow()).isBetween(0, emulator.rows() - 1);
    assertThat(allText(emulator).codePoints().noneMatch(ControlCharacters::needsEscape)).isTrue();
  }

  private static void checkResize(Emulator emulator, int columns, int rows) {
    String before = allText(emulator);
    emulator.resize(columns, rows);
    checkScreen(emulator);
    if (!emulator.showsAlternateScreen()) {
      assertThat(allText(emulator)).isEqualTo(before);
    }
  }

  /** Without blanks and line ends. */
  private static String allText(Emulator emulator) {
    Transcript transcript = emulator.transcript();
    StringBuilder text = new StringBuilder();
    for (long number = transcript.first(); number < transcript.end(); number++) {
      text.append(transcript.line(number).text().replace(" ", ""));
    }
    return text.toString();
  }
}
