package jog.core.store;

import static java.util.Map.entry;
import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Documents;
import jog.core.data.JsonWriter;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  private static final String FILE = "~/.config/jog/config.json";

  @Test
  void storesAndClearsASetting() {
    config().set(Setting.fromKey("keymap"), "vi");
    config().set(Setting.SHELL, "zsh");
    assertThat(config().get(Setting.SHELL)).contains("zsh");
    config().set(Setting.SHELL, null);
    assertThat(stored()).isEqualTo("{'version':1,'settings':{'keymap':'vi'}}");
  }

  @Test
  void refusesAnInvalidSetting() {
    assertThat(detailOf(() -> Setting.fromKey("x")))
        .isEqualTo(
            new StoreProblem.UnknownSetting(
                "x",
                List.of(
                    "shell",
                    "repl-shell",
                    "package-manager",
                    "dotenv",
                    "keymap",
                    "mouse",
                    "skip-sources")));
    assertThat(detailOf(() -> config().set(Setting.SHELL, " ")))
        .isEqualTo(new StoreProblem.InvalidSettingValue(Setting.SHELL, " "));
    project.write(FILE, "{\"version\": 1, \"settings\": {\"keymap\":\n\"ed\"}}");
    assertThat(problemOf(() -> config().get(Setting.KEYMAP)))
        .isEqualTo(
            Problem.error(
                new Location(project.path(FILE), 2, 1),
                new StoreProblem.InvalidSettingValue(Setting.KEYMAP, "ed")));
  }

  @Test
  void registersAndRemovesAProject() {
    config().addProject("web", project.root());
    assertThat(stored()).isEqualTo("{'version':1,'projects':{'web':'" + project.root() + "'}}");
    assertThat(detailOf(() -> config().removeProject("x")))
        .isEqualTo(new StoreProblem.UnknownProjectToRemove("x", List.of("web")));
    config().removeProject("web");
    assertThat(config().projects()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@a", "-a", "a b", "a/b"})
  void refusesAnInvalidProjectName(String name) {
    assertThat(detailOf(() -> config().addProject(name, project.root())))
        .isEqualTo(new StoreProblem.InvalidProjectName(name));
  }

  @Test
  void aProjectNameTakesPrecedenceOverAFolder() {
    project.write("web/file", "").write("folder/file", "");
    config().addProject("web", project.home());
    assertThat(
            Stream.of("web", "@web", "./web", "folder", "no/where").map(config()::projectOrFolder))
        .containsExactly(
            project.home(),
            project.home(),
            project.path("web"),
            project.path("folder"),
            project.path("no/where"));
    assertThat(detailOf(() -> config().projectOrFolder("wbe")))
        .isEqualTo(new StoreProblem.UnknownProject("wbe", List.of("web")));
  }

  @Test
  void refusesAProjectWhoseFolderIsGone() {
    project.write(FILE, "{\"version\": 1, \"projects\": {\"web\": \"~/gone\"}}");
    assertThat(detailOf(() -> config().project("web")))
        .isEqualTo(new StoreProblem.ProjectFolderGone("web", project.path("~/gone")));
  }

  @Test
  void aProjectsEntriesOverrideGlobalOnesWhichOverrideLegacyOnes() {
    project.write(
        "~/.nrun.json", "{\"alias\": {\"a\": \"nrun\", \"b\": \"nrun\", \"c\": \"nrun\"}}");
    config().put(Config.Kind.ALIASES, null, "a", "global");
    config().put(Config.Kind.ALIASES, null, "b", "global");
    config().put(Config.Kind.ALIASES, Path.of("/p"), "a", "own");
    assertThat(stored())
        .isEqualTo(
            "{'version':1,'aliases':{'a':'global','b':'global'},'by-project':{'/p':{'aliases':{'a':'own'}}}}");
    assertThat(config().entries(Config.Kind.ALIASES, Path.of("/p")))
        .containsExactly(entry("a", "own"), entry("b", "global"), entry("c", "nrun"));
    assertThat(config().entries(Config.Kind.ALIASES, Path.of("/other")))
        .containsEntry("a", "global");
    assertThat(config().entries(Config.Kind.VARIABLES, Path.of("/p"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false,global", "true,own"})
  void removesTheProjectsEntryFirstUnlessAskedForTheGlobalOne(
      boolean globalOnly, String remaining) {
    config().put(Config.Kind.VARIABLES, null, "a", "global");
    config().put(Config.Kind.VARIABLES, project.root(), "a", "own");
    assertThat(config().remove(Config.Kind.VARIABLES, project.root(), "a", globalOnly)).isTrue();
    assertThat(config().entries(Config.Kind.VARIABLES, project.root()))
        .containsExactly(entry("a", remaining));
    assertThat(config().remove(Config.Kind.VARIABLES, project.root(), "missing", globalOnly))
        .isFalse();
  }

  @Test
  void cannotRemoveWhatALegacyFileDefines() {
    project.write("~/.nrun.json", "{\"alias\": {\"a\": \"x\"}, \"projects\": {\"p\": \"/p\"}}");
    assertThat(detailOf(() -> config().removeProject("p")))
        .isEqualTo(new StoreProblem.DefinedInLegacyConfig("p"));
    assertThat(
            detailOf(
                () ->
                    config()
                        .remove(Config.Kind.ALIASES, project.root(), "a", /* globalOnly= */ false)))
        .isEqualTo(new StoreProblem.DefinedInLegacyConfig("a"));
  }

  private Config config() {
    return new Config(project.host());
  }

  private String stored() {
    return JsonWriter.compact(Documents.read(project.host(), project.path(FILE)))
        .replace('"', '\'');
  }
}
