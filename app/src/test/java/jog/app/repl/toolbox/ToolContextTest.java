package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import jog.core.host.Host;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolContextTest {
  @TempDir Path temporary;

  private String printed(TestConsole console, String text) {
    Host host = new TestProject(temporary).host();
    new ToolContext(host, console.console(), InputStream.nullInputStream(), () -> false)
        .print(text.getBytes(UTF_8));
    return console.out();
  }

  @Test
  void aPipeGetsTheBytesUnchanged() {
    assertThat(printed(TestConsole.piped(), "a\tb\r\n\033[2J")).isEqualTo("a\tb\r\n\033[2J");
  }

  @Test
  void aTerminalGetsNoControlCharacters() {
    assertThat(printed(TestConsole.terminal(), "a\tb\r\n\033[2J"))
        .startsWith("a    b\n")
        .doesNotContain("\033");
    assertThat(printed(TestConsole.terminal(), "")).isEmpty();
  }
}
