package jog.core.store;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.DataProblem;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegacyConfigTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void nrgTakesPrecedenceOverNrun() {
    write(
        ".nrun.json",
        "{'vars': {'base': '/src', 'a': 'nrun', 'b': 'nrun'}, 'projects': {'one': '{{base}}/{{x}}', 'two': '/old'}}");
    write(
        ".nrg.json",
        "{'variables': {'a': 'nrg', 'b': 'nrg'}, 'projects': {'no-path': {}, 'two': {'path': '~', 'variables': {'b': 'own'}}}}");
    LegacyConfig legacy = new LegacyConfig(project.host());
    assertThat(legacy.projects())
        .containsOnly(entry("one", Path.of("/src/{{x}}")), entry("two", project.home()));
    assertThat(legacy.variables(project.home()))
        .containsOnly(entry("base", "/src"), entry("a", "nrg"), entry("b", "own"));
    assertThat(legacy.variables(project.root())).containsEntry("b", "nrg");
  }

  @Test
  void readsPassthrusFromTheHelpFolderAndTheMainFile() {
    write(".nrg/help/git.json", "{'command': 'git', 'description': 'old'}");
    write(".nrg/help/ls.json", "{'command': 'ls'}");
    write(
        ".nrg.json",
        "{'passthru': [{}, {'command': 'git', 'description': 'new', 'allowedErrorCodes': [1], 'alternatives': ['hub']}]}");
    assertThat(new LegacyConfig(project.host()).passthrus().values())
        .containsExactly(
            new LegacyConfig.Passthru("git", "new", List.of("1"), List.of("hub")),
            new LegacyConfig.Passthru("ls", "", List.of(), List.of()));
  }

  @Test
  void aBrokenFileGivesOneWarningAndTheOtherStillCounts() {
    write(".nrg.json", "{}{}");
    write(".nrun.json", "{'vars': {'a': '1'}}");
    LegacyConfig legacy = new LegacyConfig(project.host());
    assertThat(legacy.variables(project.root())).containsOnly(entry("a", "1"));
    assertThat(legacy.problems())
        .containsExactly(
            Problem.warning(
                new Location(project.path("~/.nrg.json"), 1, 3), new DataProblem.TextAfterJson()));
  }

  @Test
  void isEmptyWithoutAHome() {
    assertThat(new LegacyConfig(project.env("HOME", "relative").host()).passthrus()).isEmpty();
  }

  private void write(String name, String json) {
    project.write("~/" + name, json.replace('\'', '"'));
  }
}
