package jog.core.exec.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.text.Line;
import jog.core.text.Printer;
import org.junit.jupiter.api.Test;

class OutputStreamsTest {
  private final ByteArrayOutputStream target = new ByteArrayOutputStream();

  private String prefixed(boolean terminal, String... chunks) throws IOException {
    try (OutputStream out =
        new PrefixedOutputStream(new Printer(target, terminal, terminal), Line.of("> "))) {
      for (String chunk : chunks) {
        out.write(chunk.getBytes(UTF_8));
      }
    }
    return target.toString(UTF_8);
  }

  @Test
  void inAPipeACarriageReturnIsLeftAlone() throws IOException {
    assertThat(prefixed(false, "1%\r2%\r\n", "\n")).isEqualTo("> 1%\r2%\r\n> \n");
  }

  @Test
  void onATerminalAProgressLineKeepsItsPrefix() throws IOException {
    assertThat(prefixed(true, "1%\r2%\r\n")).isEqualTo("> 1%\r> 2%\r\n");
  }

  @Test
  void aColourGoesOnAfterThePrefixOfTheNextLine() throws IOException {
    assertThat(prefixed(true, "\033[31mred\nstill\033[0m\nplain\n"))
        .isEqualTo("> \033[31mred\033[0m\n> \033[31mstill\033[0m\n> plain\n");
  }

  @Test
  void aLineWithNoEndIsBrokenAtOneMegabyte() throws IOException {
    String half = "x".repeat(1 << 19);
    assertThat(prefixed(false, half, half, "y").lines().map(String::length))
        .containsExactly(2 + (1 << 20), 3);
  }

  @Test
  void deferredOutputComesWholeAtTheCloseAndThenAtOnce() throws IOException {
    String large =
        IntStream.range(0, 40_000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));
    OutputStream out = new DeferredOutputStream(new Printer(target, false, false));
    out.write(large.getBytes(UTF_8));
    out.write(large.getBytes(UTF_8));
    out.write('!');
    assertThat(target.size()).isZero();
    out.close();
    out.write('?');
    assertThat(target.toString(UTF_8)).isEqualTo(large + large + "!?");
  }
}
