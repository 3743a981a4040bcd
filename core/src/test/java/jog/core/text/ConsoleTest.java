package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import jog.core.testing.TestConsole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {

  @ParameterizedTest
  @CsvSource({
    "true,true,false,true",
    "true,false,true,true",
    "true,false,false,false",
    "false,true,true,false"
  })
  void promptingNeedsATerminalForInputAndOneForOutput(
      boolean in, boolean out, boolean err, boolean expected) {
    Console console =
        new Console(
            new Printer(OutputStream.nullOutputStream(), out, false),
            new Printer(OutputStream.nullOutputStream(), err, false),
            in,
            () -> 80);
    assertThat(console.canAsk()).isEqualTo(expected);
  }

  @Test
  void capturesOnlyStandardOutputAndWithoutColour() {
    TestConsole terminal = TestConsole.terminal();
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    Console console = terminal.console().withColour(true).capturing(buffer);
    console.out().print(List.of(Line.of("é", Style.BOLD), Line.EMPTY));
    console.err().print(Line.of("err", Style.BOLD));
    assertThat(buffer.toString(UTF_8)).isEqualTo("é\n\n");
    assertThat(terminal.out()).isEmpty();
    assertThat(terminal.err()).isEqualTo("\033[1merr\033[0m\n");
    assertThat(console.out().isCaptured()).isTrue();
    assertThat(console.err().isCaptured()).isFalse();
  }
}
