package jog.core.source.python;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.task.NameResolver;
import jog.core.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoeTasksTest extends PythonTestBase {
  @Test
  void showsEachKindOfTaskAsWritten() {
    pyproject(
        """
        [tool.poe.tasks]
        _hidden = "true"
        series = ["_hidden", {cmd = "b"}]
        together.parallel = [{shell = "a"}, {script = "m:f"}]
        choice = {control.expr = "x", switch = [{case = ["1", "2"], cmd = "a"}, {cmd = "b"}]}
        [tool.poe.groups.qa]
        heading = "Quality"
        tasks.lint = {cmd = "ruff", help = "Lint", deps = ["series"], uses = {A = "_hidden"}}
        """);
    assertThat(python.names())
        .containsExactly("poe:series", "poe:together", "poe:choice", "poe:lint");
    assertThat(python.task("poe:series").summary()).isEqualTo("_hidden && b");
    assertThat(python.definition("poe:together").body()).containsExactly("a & m:f");
    assertThat(python.definition("poe:choice").body())
        .containsExactly("switch x\n  1, 2: a\n  default: b");
    assertThat(python.definition("poe:lint").prerequisites()).containsExactly("series", "_hidden");
    assertThat(python.task("poe:lint").metadata().section()).isEqualTo("Quality");
    assertThat(python.command("poe:lint", "--help")).isEqualTo("poe lint --help");
  }

  @Test
  void showsArgumentsInEachForm() {
    pyproject(
        """
        [tool.poe.tasks]
        a = {cmd = "x", args = ["_host", {name = "file", positional = true, required = true, multiple = true}]}
        b = {cmd = "x", args = {v = {options = ["-v", "--loud"], type = "boolean"}, n = {default = 2}}}
        """);
    assertThat(python.definition("poe:a").parameters()).containsExactly("[--host HOST]", "file...");
    assertThat(python.definition("poe:b").parameters()).containsExactly("[-v|--loud]", "[--n N=2]");
  }

  @Test
  void runsThroughTheManagerOnlyAsADependency() {
    pyproject("tool.poe.tasks.a = 'x'\n[tool.uv]");
    assertThat(python.command("poe:a")).isEqualTo("poe a");
    pyproject("tool.poe.tasks.a = 'x'\ndependency-groups.run = ['poethepoet']\n[tool.uv]");
    assertThat(python.command("poe:a")).isEqualTo("uv run --group run poe a");
  }

  @Test
  void takesTheFirstFileThatConfiguresPoe() {
    project
        .write("poe_tasks.yaml", "tasks: {fromYaml: x}")
        .write("poe_tasks.json", "{\"tasks\": {\"no\": \"x\"}}");
    pyproject("[tool.other]");
    assertThat(python.names()).containsExactly("poe:fromYaml");
    pyproject("tool.poe.tasks.own = 'x'");
    assertThat(python.names()).containsExactly("poe:own");
  }

  @Test
  void followsIncludesAndKeepsTheFirstOfAName() {
    pyproject(
        """
        [tool.poe]
        include = ["sub/a.toml", {path = "${POE_GIT_DIR}/c.json", recursive = false}, "gone.toml"]
        tasks.own = "mine"
        """);
    project
        .write("sub/a.toml", "include = 'b.toml'\ntasks = {own = 'theirs', a = 'x'}")
        .write("sub/b.toml", "[tool.poe]\ninclude = '${POE_ROOT}/pyproject.toml'\ntasks.b = 'x'")
        .write("c.json", "{\"tool.poe\": {\"include\": \"d.toml\", \"tasks\": {\"c\": \"x\"}}}")
        .write("d.toml", "tasks.d = 'x'");
    assertThat(python.names()).containsExactly("poe:own", "poe:a", "poe:b", "poe:c");
    assertThat(python.task("poe:own").summary()).isEqualTo("mine");
    assertThat(python.locatedCauses())
        .containsExactly("pyproject.toml:2 the included file `gone.toml` does not exist");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "include_script = 'm:f'",
        "include = 'broken.toml'",
        "include = '${X}/a'",
        "include = '0.toml'"
      })
  void passesOtherNamesWhereItCannotSeeAll(String setting) {
    project.write("broken.toml", "[");
    for (int i = 0; i < 30; i++) {
      project.write(i + ".toml", "include = '" + (i + 1) + ".toml'");
    }
    pyproject("[tool.poe]\n" + setting);
    assertThat(python.names()).containsExactly("poe:list.all");
    assertThat(
            NameResolver.withoutPrefixes(project.load().tree())
                .findUnlisted("poe:x", false)
                .map(Task::commandLine))
        .contains("poe x");
  }
}
