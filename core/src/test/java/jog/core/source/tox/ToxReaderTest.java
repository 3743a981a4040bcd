package jog.core.source.tox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToxReaderTest {
  private TestProject project;
  private SourceProbe tox;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    tox = new SourceProbe(project, SourceKind.TOX);
  }

  @Test
  void namedEnvironmentsComeBeforeTheMatrix() {
    project.write(
        "tox.ini",
        """
        [tox]
        envlist =
            py3{11-12}-{a, b}  # the matrix
            ; off
            lint, py3{13-}, {env:MORE}
        [testenv]
        commands = pytest
        [testenv:{docs,serve}]
        [testenv:.pkg]
        """);
    assertThat(tox.names())
        .containsExactly(
            "default", "py", "lint", "docs", "serve", "py311-a", "py311-b", "py312-a", "py312-b",
            "list");
    assertThat(tox.task("docs").location().line()).isEqualTo(8);
  }

  @Test
  void aNoBreakSpaceIsWhiteSpaceAsInPython() {
    project.write("tox.ini", "[tox]\nenvlist\u00a0=\u00a0a\n\u00a0\u00a0b\u00a0");
    assertThat(tox.names()).containsExactly("default", "a", "b", "list");
  }

  @Test
  void argumentsFollowTheSeparator() {
    project.write("tox.ini", "[testenv:lint]");
    assertThat(tox.command("lint")).isEqualTo("tox -e lint");
    assertThat(tox.command("lint", "-e", "x")).isEqualTo("tox -e lint -- -e x");
    assertThat(tox.command("default", "-x")).isEqualTo("tox -- -x");
    assertThat(tox.command("py39-other", "-x")).isEqualTo("tox -e py39-other -- -x");
  }

  @Test
  void environmentsKeepTheNamesThatJogWouldUse() {
    project.write("tox.ini", "[testenv:{default,list}]");
    assertThat(tox.command("default")).isEqualTo("tox -e default");
    assertThat(tox.command("list")).isEqualTo("tox -e list");
    assertThat(tox.command("default-envs")).isEqualTo("tox");
  }

  @Test
  void settingsFollowFactorsBasesAndReferences() {
    project.write(
        "tox.ini",
        """
        [tox]
        env_list = py312{,-cov}
        [testenv]
        description: Test {envname} on {basepython}
            cov: with coverage
        commands =
            !cov: pytest \\
                -q
            cov,other: coverage run
        [shared]
        commands = ruff
        [testenv:lint]
        base = shared
        [testenv:all]
        commands = {[shared]commands}
            {[testenv:all]commands}
        """);
    assertThat(tox.description("py312-cov")).isEqualTo("Test py312-cov on py312 with coverage");
    assertThat(tox.definition("py312").body()).containsExactly("pytest -q");
    assertThat(tox.description("lint")).isEqualTo("ruff");
    assertThat(tox.definition("all").body()).startsWith("ruff");
  }

  @Test
  void takesTheFirstFileThatConfiguresTox() {
    project.write("setup.cfg", "[metadata]").write("pyproject.toml", "[project]");
    assertThat(tox.names()).isEmpty();
    project.write("tox.toml", "env_list = ['a']");
    assertThat(tox.command("a")).isEqualTo("tox -e a");
    project.write("pyproject.toml", "[tool.tox]\nlegacy_tox_ini = '''\n[testenv:b]\n'''");
    assertThat(tox.task("b").location().line()).isEqualTo(3);
    assertThat(tox.command("b")).isEqualTo("tox -c ./pyproject.toml -e b");
    project.write("setup.cfg", "[tox:tox]\nenvlist = c");
    assertThat(tox.names()).containsExactly("default", "c", "list");
  }

  @Test
  void aFileWithOnlyOtherToolsSettingsHasNoTasks() {
    project.write("tox.ini", "[flake8]\nnonsense");
    assertThat(tox.names()).isEmpty();
    assertThat(tox.locatedCauses()).isEmpty();
  }

  @Test
  void readsToml() {
    project.write(
        "pyproject.toml",
        """
        [tool.tox]
        env_list = [{product = [{prefix = "py3", start = 12, stop = 13}, {db = ["a", "b"]}], exclude = ["py312-b"]}]
        env_run_base.commands = [["pytest", {replace = "posargs", default = ["tests"]}]]
        env.lint.description = "Lint"
        env_base.docs = {factors = ["html"], description = "Docs"}
        """);
    assertThat(tox.names())
        .containsExactly(
            "default", "py", "lint", "docs-html", "py312-a", "py313-a", "py313-b", "list");
    assertThat(tox.description("py312-a")).isEqualTo("pytest {posargs:tests}");
    assertThat(tox.description("docs-html")).isEqualTo("Docs");
  }

  @Test
  void runsThroughTheManagerThatInstallsIt() {
    project
        .write("tox.ini", "[testenv:a]")
        .write("uv.lock", "")
        .write("pyproject.toml", "[project]");
    assertThat(tox.command("a")).isEqualTo("tox -e a");
    project.write("pyproject.toml", "dependency-groups.dev = ['tox-uv>=1']");
    assertThat(tox.command("a", "-x")).isEqualTo("uv run tox -e a -- -x");
  }

  @Test
  void anUnreadableLineIsAWarning() {
    project.write("tox.ini", "[testenv:a]\ncommands =\npytest");
    assertThat(tox.names()).contains("a");
    assertThat(tox.locatedCauses()).singleElement().asString().startsWith("tox.ini:3 this line");
  }

  @Test
  void hugeMatricesAreCut() {
    project.write(
        "tox.ini",
        "[tox]\nenvlist = lint,"
            + "{".repeat(400)
            + "}".repeat(400)
            + ("," + "{a,b}".repeat(40)).repeat(500));
    assertThat(tox.names()).containsExactly("default", "lint", "list");
    project.write("tox.ini", "[tox]\nenvlist = py{1-5000},lint");
    assertThat(tox.names()).hasSize(1002).contains("lint");
    project.write(
        "tox.toml",
        "env_list = [{product = ["
            + "{prefix = 'a', start = 1, stop = 999999999},".repeat(9)
            + "]}]");
    assertThat(new ToxReader().read(project.host(), project.path("tox.toml")).tasks())
        .hasSize(1002);
  }
}
