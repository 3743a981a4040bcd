package jog.core.source.nrun;

import static jog.core.source.JsonText.json;
import static jog.core.source.RecipeDriver.taskNamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Host;
import jog.core.source.RecipeDriver;
import jog.core.source.npm.NpmReader;
import jog.core.store.Config;
import jog.core.task.ProcessSpec;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrunSettingsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private NrunSettings settings(Set<NrunSection> sections) {
    Host host = project.host();
    return new NrunSettings(host, new Config(host), project.root(), sections);
  }

  private Map<String, String> entries(NrunSection section) {
    Map<String, String> entries = new LinkedHashMap<>();
    settings(NrunSection.ALL)
        .section(section)
        .forEach((key, entry) -> entries.put(key, entry.value().text().orElseThrow()));
    return entries;
  }

  private TaskFile readPackageJson() {
    project.write(
        "package.json", json("{'scripts': {'db:up': 'up', 'predb:up': 'pre', 'b': 'old'}}"));
    return new NpmReader().read(project.host(), project.path("package.json"));
  }

  private TaskFile apply(String nrunJson) {
    project.write(".nrun.json", json(nrunJson));
    return settings(NrunSection.ALL).applyTo(readPackageJson());
  }

  @Test
  void nearerFilesAndMoreSpecificBlocksTakePrecedence() {
    project
        .write(
            "~/.nrun.json",
            json(
                """
                {'path': {'~/../project': {'b': 'home here', 'c': 'home here'},
                          '*': {'a': 'home any', 'b': 'home any', 'skipped': []}}}
                """))
        .write(".nrun.json", json("{'path': {'*': {'c': 'project', 'd': 'project'}}}"))
        .write("src/.nrun.json", json("{'path': {'*': {'d': 'current'}}}"))
        .in("src");

    assertThat(entries(NrunSection.PATH))
        .isEqualTo(Map.of("a", "home any", "b", "home here", "c", "project", "d", "current"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @shop         | true
          ~/x, @shop    | true
          {{up}}/project | true
          @unknown      | false
          ~/x           | false
          """)
  void aBlocksKeyListsPathsAndProjects(String key, boolean applies) {
    project.write(
        "~/.nrun.json",
        json(
            "{'projects': {'shop': '~/../project'}, 'vars': {'up': '..'},"
                + (" 'env': {'" + key + "': {'b': 'A={{up}}'}}}")));

    assertThat(entries(NrunSection.ENV)).isEqualTo(applies ? Map.of("b", "A=..") : Map.of());
  }

  @Test
  void onlyEnabledSectionsApply() {
    project.write(".nrun.json", json("{'path': {'*': {'a': 'b'}}, 'env': {'*': {'b': 'A=1'}}}"));
    NrunSettings envOnly = settings(Set.of(NrunSection.ENV));
    TaskFile original = readPackageJson();

    assertThat(envOnly.section(NrunSection.ENV)).containsOnlyKeys("b");
    assertThat(envOnly.section(NrunSection.PATH)).isEmpty();
    assertThat(settings(Set.of()).applyTo(original)).isSameAs(original);
  }

  @Test
  void overridesReplaceAndAddScripts() {
    assertThat(apply("{'package.json': {'*': {'scripts': {'b': 'new', 'c': 'added'}}}}").tasks())
        .filteredOn(task -> task.metadata().isListed())
        .extracting(Task::name, Task::commandLine, task -> task.metadata().description())
        .containsExactly(
            tuple("db:up", "up", ""),
            tuple("predb:up", "pre", ""),
            tuple("b", "new", "Overridden in .nrun.json: new"),
            tuple("c", "added", "Overridden in .nrun.json: added"));
  }

  @Test
  void pathMapsANameOnlyOnce() {
    assertThat(apply("{'path': {'*': {'b': 'db:up', 'c': 'b', 'd': 'c'}}}").tasks())
        .filteredOn(task -> task.name().length() == 1)
        .extracting(Task::name, Task::commandLine, task -> task.metadata().description())
        .containsExactly(
            tuple("b", "up", "Leads to db:up, by .nrun.json"),
            tuple("c", "old", "Leads to b, by .nrun.json"));
  }

  @Test
  void eachScriptAndHookGetsItsOwnEnvEntryWithOverridesLast() {
    Task task =
        taskNamed(
            apply(
                """
                {'env': {'*': {'db_up': 'A=3 B=4 stray =x',
                               'db:up': 'OVERRIDE_A=1 B=\\'2 2\\' OVERRIDE_=5',
                               'predb:up': 'C=a=b'}}}
                """),
            "db:up");

    assertThat(task.commandLine()).isEqualTo("up");
    assertThat(task.recipe().hookNames()).containsExactly("predb:up", "postdb:up");
    assertThat(new RecipeDriver(project.host()).processes(task.recipe()))
        .map(NrunSettingsTest::addedAssignments)
        .containsExactly(List.of("C=a=b"), List.of("B=2 2", "A=3", "B=4", "A=1", "OVERRIDE_=5"));
  }

  private static List<String> addedAssignments(ProcessSpec process) {
    return process.environment().stream()
        .dropWhile(variable -> variable.origin().equals("npm"))
        .map(variable -> variable.name() + "=" + variable.value())
        .toList();
  }
}
