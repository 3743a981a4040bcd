package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import jog.core.testing.TestConsole;
import jog.core.text.Console;
import jog.core.text.Printer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalFunctionsTest {
  private static final String STYLED =
      "setbold(); setred(); setwhite(); setnormal(); settitle('t')";

  private final FakeScriptSession session;

  TerminalFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @Test
  void printingReturnsTheNumberOfBytes() {
    assertThat(session.out("printf('%d', println('é', 1))")).isEqualTo("é 1\n5");
  }

  @Test
  void layoutsCountColumns() {
    assertThat(
            session.out(
                """
                printpaddedln('日', 3, '|'); printpaddedln('abcd', 3, '|');
                printwidthln('abcd', 3, '|'); printwidthln('日本', 3, '|');
                printmidpad('a', 5, 'bc')
                """))
        .isEqualTo("日 |\nabcd|\nabc|\n日 |\na  bc");
  }

  @Test
  void stylesAreOmittedFromAPipe() {
    assertThat(session.out(STYLED)).isEmpty();
  }

  @Test
  void stylesReachATerminal() {
    session.recorded = TestConsole.terminal();
    session.console = session.recorded.console().withColour(true);
    assertThat(session.out(STYLED)).isEqualTo("\033[1m\033[31m\033[37m\033[0m\033]0;t\007");
    assertThat(session.evaluate("[GetScreenWidth(), GetScreenHeight()]")).isEqualTo("[80,24]");
  }

  @Test
  void inputIsReadByLines() {
    session.input.addAll(List.of(" a ", "Yes", "no", " "));
    assertThat(
            session.evaluate(
                "[readln(), readyn('n'), readyn('y'), readyn(true), readyn(), readln()]"))
        .isEqualTo("[\"a\",true,false,true,false,\"\"]");
  }

  @Test
  void aClosedPipeEndsTheScriptAsSigpipeWould() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    session.console =
        new Console(new Printer(closed, false, false), session.console.err(), false, () -> 80);
    assertThat(session.run("print('a'); run('after')")).isEqualTo(141);
    assertThat(session.lines).isEmpty();
  }
}
