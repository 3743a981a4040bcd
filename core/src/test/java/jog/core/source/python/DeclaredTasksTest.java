package jog.core.source.python;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.task.EnvVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** pdm, taskipy, and what all the sources with declared tasks share. */
class DeclaredTasksTest extends PythonTestBase {
  @Test
  void readsEachKindOfPdmScript() {
    pyproject(
        """
        [tool.pdm.scripts]
        _.env_file = ".env"
        _secret = "true"
        "-x" = "true"
        words.cmd = ["echo", "a b"]
        piped = {shell = "a | b", help = "Pipe it"}
        called.call = "app:main"
        both.composite = ["words", "piped"]
        post_words = "after"
        pre_lock = "event"
        pre_view = "no hook"
        """);
    assertThat(python.names().stream().map(name -> name + " = " + python.task(name).summary()))
        .containsExactly(
            "pdm:install = Install the project and its dependencies",
            "pdm:words = echo 'a b' && after",
            "pdm:piped = Pipe it",
            "pdm:called = app:main",
            "pdm:both = words && piped",
            "pdm:pre_view = no hook");
    assertThat(python.command("pdm:_secret", "-h")).isEqualTo("pdm run -- _secret -h");
  }

  @Test
  void aScriptWithAProgramsNameIsNotTakenForTheProgram() {
    pyproject("[tool.ruff]\n[tool.pdm.scripts]\nruff = 'ruff check --fix'");
    assertThat(python.names()).containsExactly("pdm:install", "pdm:ruff");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          other       | []          | python3 -m taskipy.cli go
          uv.lock     | ["taskipy"] | uv run task go
          uv.lock     | []          | uv run --with taskipy task go
          poetry.lock | ["taskipy"] | poetry run python -m taskipy.cli go
          pdm.lock    | []          | pdm run python -m taskipy.cli go
          """)
  void taskipyNeverReachesTasksProgram(String lock, String dependencies, String expected) {
    project.write(lock, "");
    pyproject("dependency-groups.dev = " + dependencies + "\ntool.taskipy.tasks.go = 'true'");
    assertThat(python.command("taskipy:go")).isEqualTo(expected);
  }

  @Test
  void showsTaskipysHooksWithTheirTask() {
    pyproject("[tool.taskipy.tasks]\ngo = {cmd = 'b', help = 'Go'}\npre_go = 'a'\npost_go = 'c'");
    assertThat(python.names()).containsExactly("taskipy:go");
    assertThat(python.task("taskipy:go").summary()).isEqualTo("Go");
    assertThat(python.definition("taskipy:go").body()).containsExactly("a", "b", "c");
  }

  @Test
  void eachParserThatDropsASeparatorGetsOneOfItsOwn() {
    pyproject("[tool.poetry]\n[tool.taskipy.tasks]\ngo = 'true'");
    assertThat(python.command("taskipy:go", "a", "--", "b"))
        .isEqualTo("poetry run -- python -m taskipy.cli -- go a -- b");
  }

  @Test
  void aVariableCannotSendTheToolToAnotherProject() {
    pyproject("tool.pdm.scripts.go = 'true'");
    project.env("PDM_PROJECT", "/elsewhere");
    assertThat(EnvVar.toMap(python.runs("pdm:go").get(0).environment()))
        .containsEntry("PDM_PROJECT", project.root().toString());
  }

  @Test
  void warnsOfWhatNoToolAccepts() {
    pyproject(
        "tool.taskipy.tasks = 'x'\ntool.pdm.scripts.a = 1\ntool.pdm.scripts.b = {future = 1}");
    assertThat(python.locatedCauses())
        .containsExactly(
            "pyproject.toml:2 the task `a` has no command",
            "pyproject.toml:1 `tool.taskipy.tasks` has to be a table of tasks");
    assertThat(python.names()).contains("pdm:b");
  }

  @Test
  void aBrokenOrTooDeepFileGivesOneWarning() {
    pyproject("[tool.pdm.scripts]\na = ");
    assertThat(python.locatedCauses()).singleElement().asString().startsWith("pyproject.toml:2 ");
    pyproject("tool.poe.tasks.a = " + "[".repeat(20_000) + "]".repeat(20_000));
    assertThat(python.locatedCauses()).hasSize(1);
  }
}
