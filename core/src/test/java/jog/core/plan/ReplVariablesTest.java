package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.Map;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplVariablesTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private void store(String name, String value) {
    new Config(project.host()).put(Config.Kind.VARIABLES, null, name, value);
  }

  @Test
  void aStoredVariableAnswersATaskUnlessAnAnswerIsGiven() {
    project.tasks("t: {variables: {v: Which}, command: 'T {{v}}'}");
    store("v", "stored");

    assertThat(project.commands("t")).containsExactly("T stored");
    assertThat(project.commands("t", "typed")).containsExactly("T typed");
    assertThat(
            StepOutline.of(project.plan(PlanOptions.DEFAULT.plusAnswers(Map.of("v", "set")), "t")))
        .isEqualTo("T set");
  }

  @Test
  void aSessionOverridesAndUnsetsStoredVariables() {
    store("changed", "stored");
    store("unset", "stored");
    project.env(ReplVariables.NAMES_VARIABLE, "changed,unset").env("changed", "session");

    assertThat(ReplVariables.of(project.load())).containsExactly(entry("changed", "session"));
  }

  @Test
  void onlyValidVariablesThatAreNotInheritedJoinTheEnvironment() {
    store("good", "1");
    store("HOME", "/elsewhere");
    store("not valid", "1");
    store("nul", "a\0b");

    assertThat(ReplVariables.environment(project.load()))
        .containsExactly(new EnvVar("good", "1", "written in the REPL", EnvVar.Kind.SECRET));
  }

  @Test
  void anotherToolsCommandLineGetsNone() {
    store("good", "1");
    project.write("package.json", "{}");

    Project loaded =
        ProjectLoader.load(project.host(), LoadOptions.of(SourceKind.NPM, ToolBehavior.OTHER_TOOL));

    assertThat(ReplVariables.environment(loaded)).isEmpty();
  }
}
