package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolboxBuiltInsTest {
  private final TestRepl repl;

  ToolboxBuiltInsTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
  }

  @Test
  void httpRunsOnlyOutsideADryRun() {
    assertThat(repl.refusal(":http --info")).startsWith("jog: error: it is `:http [METHOD] URL`");
    assertThat(repl.out("dry-run on; :http --info")).isEqualTo("a dry run sends no request\n");
  }

  @Test
  void jwtReadsTheSessionsInput() {
    repl.input = "e30.e30.";
    assertThat(repl.out(":jwt decode")).isEqualTo("Header: {}\nPayload: {}\n");
  }

  @Test
  void licensesReportsOnTheCurrentFolder() {
    repl.project.write("node_modules/a/package.json", "{\"license\": \"MIT\"}");
    assertThat(repl.out(":licenses")).isEqualTo("MIT\n   a\n");
  }
}
