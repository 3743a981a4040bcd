package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.app.testing.TestApp;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code NAME=value} words in each position, and when a prefix must not be guessed. */
class AssignmentWordsTest {
  private TestProject project;
  private TestApp app;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    app = new TestApp(project).typedAtPrompt();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-s db STAGE=prod",
        "--set STAGE=prod db",
        "STAGE=prod db",
        "-p --set STAGE=prod db"
      })
  void aVariableThatMayAddTheTargetStopsThePrefix(String line) {
    project.write("Makefile", "STAGE ?= dev\n-include $(STAGE).mk\ndb-wipe:\n\t@true\n");
    assertThat(app.run("-n " + line).out())
        .contains("$ make db 'STAGE=prod'")
        .doesNotContain("wipe");
  }

  @ParameterizedTest
  @CsvSource({
    "OTHER=1 a, make a OTHER=1",
    "V=1 a V=2, make a V=1 V=2",
    "V:=1 a, make a V:=1",
    "-s V=1 a b, make b V=1",
    "-s a V+=1 b, make a V+=1",
    "--if-present -s a V=1, make a V=1",
    "--if-present OTHER=1 a, make a OTHER=1"
  })
  void makeGetsItsVariablesFromAnyPosition(String line, String command) {
    project.write("Makefile", "a b:\n\t@echo $(V)\n");
    assertThat(app.run("-n " + line).out().replace("'", "")).contains("$ " + command + "\n");
  }

  @Test
  void forOtherTasksSuchAWordIsAnAbsentName() {
    project.tasks("a: echo a");
    assertThat(app.run("-n --if-present -s a V=1").out()).contains("$ echo a\n");
    assertThat(app.run("-n -s a V=1").err()).contains("there is no task `V=1`");
  }

  @Test
  void aRuleForEveryNameStopsThePrefixThoughItDoesNothing() {
    project.write("Makefile", "db-wipe:\n\t@true\n%:\n\t@:\n");
    assertThat(app.run("-n db").err()).contains("there is no task `db`");
  }

  @Test
  void aBrokenFileOfLowerRankStopsThePrefix() {
    project
        .write("package.json", "{\"scripts\": {\"db-wipe\": \"true\"}}")
        .write("Taskfile.yml", "version: 3\ntasks:\n  db: true\n  b: [\n");
    assertThat(app.run("-n db").err()).contains("Taskfile.yml");
    assertThat(app.run("-n db-wipe").out()).contains("$ true");
  }

  @Test
  void taskGetsASecondNameThatOnlyItMayKnow() {
    project.write(
        "Taskfile.yml", "version: 3\nincludes:\n  r: '{{.D | lower}}.yml'\ntasks:\n  a: echo\n");
    assertThat(app.run("-n a r:t").out()).contains("$ task a r:t\n");
  }
}
