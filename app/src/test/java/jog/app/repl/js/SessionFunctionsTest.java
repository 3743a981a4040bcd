package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionFunctionsTest {
  private final FakeScriptSession session;

  SessionFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
    session
        .files
        .write("../api/.git/HEAD", "")
        .write(
            "~/.nrg.json",
            """
            {"projects": {"api": {"name": "The API", "path": "~/../api", "variables": {"v": "1"}}}}
            """);
  }

  @Test
  void variablesAreSetReadAndUnset() {
    assertThat(
            session.out(
                "set('a', 1); set('b', 2); unset('b'); sleep(0); print([get('a'), get('b')])"))
        .isEqualTo("[\"1\",\"\"]");
    assertThat(session.evaluate("config.Variables")).isEqualTo("{\"a\":\"1\"}");
  }

  @Test
  void projectsHaveNrgsFields() {
    assertThat(
            session.out(
                "var p = projects.api; println(p.Key, p.Name, p.IsGit, p.Variables, p.Path)"))
        .isEqualTo("api The API true {\"v\":\"1\"} " + session.files.path("../api") + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use('api')", "cd('../api')"})
  void movingUpdatesTheGlobals(String call) {
    assertThat(
            session
                .out(call + "; [cwd(), pwd(), activePath, activeProject.Path].join('\\n')")
                .lines())
        .hasSize(4)
        .containsOnly(session.files.path("../api").toString());
  }

  @Test
  void aMissingProjectIsReportedAndTheScriptContinues() {
    assertThat(session.out("use('nowhere'); cwd()")).isEqualTo(session.files.root() + "\n");
    assertThat(session.recorded.err()).startsWith("jog: error: there is no project `nowhere`");
  }
}
