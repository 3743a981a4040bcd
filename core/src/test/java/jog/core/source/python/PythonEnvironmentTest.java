package jog.core.source.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.task.SourceKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonEnvironmentTest extends PythonTestBase {
  private PythonEnvironment environment(String folder) {
    return PythonEnvironment.of(project.host(), project.path(folder));
  }

  private String tox(String folder) {
    return String.join(" ", environment(folder).command("tox", "tox"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uv.lock             | [project]                                  | uv
          pdm.lock            | [tool.poetry]                              | pdm
          uv.lock poetry.lock | [tool.poetry]                              | poetry
          uv.lock poetry.lock | [project]                                  | uv
          uv.toml             | [project]                                  | uv
          other               | [tool.uv]                                  | uv
          other               | tool.uv.managed = false                    | none
          other               | [tool.uv.pip]                              | none
          other               | [tool.poetry.dependencies]                 | poetry
          other               | build-system.build-backend = "poetry.core" | poetry
          other               | [tool.pdm.scripts]                         | pdm
          other               | [tool.pdm.build]                           | none
          other               | [tool.hatch.envs.docs]                     | hatch
          other               | [tool.hatch.version]                       | none
          uv.lock             | [broken                                    | none
          """)
  void tellsTheManager(String files, String text, String manager) {
    pyproject(text);
    List.of(files.split(" ")).forEach(name -> project.write(name, ""));
    assertThat(environment("").manager().map(SourceKind::key).orElse("none")).isEqualTo(manager);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          project.dependencies = ["Tox>=4"]                                      | uv run tox
          dependency-groups.dev = ["tox-uv"]                                     | uv run tox
          tool.uv.dev-dependencies = ["tox"]                                     | uv run tox
          dependency-groups.ci = ["tox ; os_name == 'posix'"]                    | uv run --group ci tox
          dependency-groups = {ci = ["tox"], dev = [{include-group = "CI"}]}     | uv run tox
          dependency-groups.ci = ["tox"]~tool.uv.default-groups = "all"          | uv run tox
          dependency-groups.dev = ["tox"]~tool.uv.default-groups = []            | uv run --group dev tox
          project.optional-dependencies.dev = ["tox"]                            | uv run --extra dev tox
          project = {name = "a_b", optional-dependencies.x = ["tox"]}~dependency-groups.dev = ["a-b[y, x]"] | uv run tox
          dependency-groups = {a = ["tox", {include-group = "b"}], b = [{include-group = "a"}]} | uv run --group a tox
          dependency-groups.dev = ["toxic", 3, "", "["]                          | tox
          """)
  void asksUvForTheSetThatHasThePackage(String text, String expected) {
    project.write("uv.lock", "");
    pyproject(text.replace('~', '\n'));
    assertThat(tox("")).isEqualTo(expected);
  }

  @Test
  void aWorkspaceMemberUsesItsOwnDependenciesOrTheRoots() {
    pyproject(
        """
        dependency-groups.ci = ["tox"]
        tool.uv.workspace = {members = ["./libs/*"], exclude = ["libs/out"]}
        """);
    project
        .write("libs/a/pyproject.toml", "[project]")
        .write("libs/b/pyproject.toml", "dependency-groups.dev = ['tox']")
        .write("libs/out/pyproject.toml", "[project]");
    assertThat(tox("libs/a")).isEqualTo("uv run --project ../.. --all-packages --group ci tox");
    assertThat(tox("libs/b")).isEqualTo("uv run tox");
    assertThat(environment("libs/out").manager()).isEmpty();
  }

  @Test
  void findsTheHatchEnvironmentThatInstallsAPackage() {
    pyproject(
        """
        project.optional-dependencies.ci = ["tox"]
        [tool.hatch.envs]
        many = {features = ["ci"], matrix = [{python = ["3.12"]}]}
        one = {template = "many"}
        """);
    assertThat(tox("")).isEqualTo("hatch run one:tox");
  }

  @Test
  void followsALongChainOfGroups() {
    StringBuilder text = new StringBuilder("[tool.uv]\n[dependency-groups]\ng0 = ['tox']\n");
    for (int i = 1; i <= 5000; i++) {
      text.append("g%d = [{include-group = 'g%d'}]\n".formatted(i, i - 1));
    }
    pyproject(text + "dev = [{include-group = 'g5000'}]\n");
    assertThat(tox("")).isEqualTo("uv run tox");
  }
}
