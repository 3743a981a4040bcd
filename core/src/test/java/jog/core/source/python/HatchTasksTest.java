package jog.core.source.python;

import static org.assertj.core.api.Assertions.assertThat;

import jog.core.task.NameResolver;
import jog.core.task.Task;
import org.junit.jupiter.api.Test;

class HatchTasksTest extends PythonTestBase {
  @Test
  void namesScriptsByTheirEnvironment() {
    pyproject(
        """
        [tool.hatch.scripts]
        top = "x"
        [tool.hatch.envs]
        default.scripts = {go = "x {args}", _hidden = "x", "a:b" = ["x", "y"]}
        docs.extra-scripts.serve = "x"
        alone = {detached = true, scripts.own = "x"}
        """);
    assertThat(python.names())
        .containsExactly(
            "hatch:install",
            "hatch:go",
            "hatch:a:b",
            "hatch:top",
            "hatch:docs:serve",
            "hatch:alone:own");
    assertThat(python.command("hatch:go"))
        .isEqualTo("hatch run default:go")
        .isEqualTo(python.command("hatch:default:go"));
    assertThat(python.command("hatch:docs:go")).isEqualTo("hatch run docs:go");
    assertThat(python.command("hatch:top")).isEqualTo("hatch run :top");
    assertThat(python.command("hatch:a:b")).isEqualTo("hatch env run --env default -- a:b");
    assertThat(project.load().withFallbackSources().tree().findByName("hatch:alone:go")).isEmpty();
    assertThat(python.definition("hatch:go").parameters()).containsExactly("[args...]");
    assertThat(python.definition("hatch:top").parameters()).isEmpty();
  }

  @Test
  void argumentsAreNotTakenForFields() {
    pyproject("tool.hatch.envs.default.scripts.go = 'x {args}'");
    assertThat(python.command("hatch:go", "{root}", "--"))
        .isEqualTo("hatch run -- default:go '{{root}}' --");
  }

  @Test
  void aMatrixListsWhatItInheritsAndPassesOnItsEnvironments() {
    pyproject("[tool.hatch.envs]\ndefault.scripts.go = 'x'\nall.matrix = [{python = ['3.12']}]");
    assertThat(python.names())
        .containsExactly("hatch:install", "hatch:go", "hatch:all:go", "hatch:env.show");
    assertThat(
            NameResolver.withoutPrefixes(project.load().tree())
                .findUnlisted("hatch:all.py3.12:go", false)
                .map(Task::commandLine))
        .contains("hatch run all.py3.12:go");
  }

  @Test
  void hatchTomlReplacesTheTableButOnlyAtAProjectsRoot() {
    pyproject("tool.hatch.envs.default.scripts.old = 'x'");
    project
        .write("hatch.toml", "envs.default.scripts.new = 'x'")
        .write("sub/hatch.toml", "envs.default.scripts.unread = 'x'")
        .in("sub");
    assertThat(python.names()).containsExactly("hatch:install", "hatch:new");
  }

  @Test
  void templatesInACycleEnd() {
    pyproject("[tool.hatch.envs]\na = {template = 'b', scripts.x = 'x'}\nb = {template = 'a'}");
    assertThat(python.names()).contains("hatch:a:x", "hatch:b:x");
  }

  @Test
  void runsAToolInItsEnvironmentUnlessScriptsThereDo() {
    pyproject(
        """
        [tool.hatch.envs]
        default.dependencies = ["pytest"]
        types = {dependencies = ["mypy"], scripts.check = "mypy app"}
        [tool.ruff]
        """);
    assertThat(python.names())
        .containsExactly(
            "hatch:install", "hatch:test", "hatch:check", "hatch:fmt", "hatch:types:check");
    assertThat(python.command("hatch:test")).isEqualTo("hatch run default:pytest");
  }

  @Test
  void hatchsOwnTestCommandWinsWhereItIsSetUp() {
    project.write("uv.lock", "");
    pyproject("[tool.pytest]\n[tool.hatch.envs.hatch-test.scripts]\nrun = 'pytest'");
    assertThat(python.names()).containsExactly("hatch:test", "uv:sync");
    assertThat(python.command("hatch:test")).isEqualTo("hatch test");
  }
}
