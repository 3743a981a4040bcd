package jog.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.store.SavedScripts;
import jog.core.task.LockedRecipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectLoaderTest {
  private static final String JOG = "options: {build: echo jog}";
  private static final String NPM = "{\"scripts\": {\"build\": \"echo npm\"}}";
  private static final String MAKE = "build:\n\techo make\n";

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @Test
  void readersAreRegisteredInTheDocumentedOrder() {
    assertThat(
            ReaderRegistry.readers(project.host(), ToolBehavior.JOG).stream()
                .map(reader -> reader.kind().key())
                .distinct())
        .containsExactly(
            "jog npm just task make deno composer nps ache b-script nrg xfile".split(" "));
  }

  @Test
  void inOneFolderTheEarlierKindTakesPrecedence() {
    project
        .write("Makefile", MAKE)
        .write("package.json", NPM)
        .write("cbf.yml", JOG)
        .write("jog.yml", JOG)
        .write("jog.local.yml", JOG);
    Project loaded = project.load();
    assertThat(paths(loaded))
        .containsExactly("jog.local.yml", "jog.yml", "cbf.yml", "package.json", "Makefile");
    assertThat(TestProject.task(loaded, "build").location().file())
        .isEqualTo(project.path("jog.local.yml"));
    assertThat(loaded.tree().shadowedTasks()).hasSize(4);
  }

  @Test
  void mostReadersTakeOnlyTheirFirstFileInAFolder() {
    project.write("Makefile", MAKE).write("GNUmakefile", MAKE);
    assertThat(paths(project.load())).containsExactly("GNUmakefile");
  }

  @Test
  void takesTheNearestFileOfEachKindAndTheNearerOneWins() {
    project.write("jog.yml", JOG).write("Makefile", MAKE).write("api/Makefile", MAKE).in("api/src");
    Project loaded = project.load();
    assertThat(paths(loaded)).containsExactly("api/Makefile", "jog.yml");
    assertThat(loaded.root()).isEqualTo(project.path("api"));
    assertThat(loaded.hasTaskFile()).isTrue();
    assertThat(TestProject.task(loaded, "build").source()).isEqualTo(SourceKind.MAKE);
  }

  @Test
  void theSearchEndsAtARepositorysRootOnlyIfSomethingWasFound() {
    project.write("jog.yml", JOG).write("vendor/.git", "gitdir: elsewhere").in("vendor");
    assertThat(paths(project.load())).containsExactly("jog.yml");
    project.write("vendor/Makefile", MAKE);
    assertThat(paths(project.load())).containsExactly("vendor/Makefile");
  }

  @Test
  void withoutATaskFileTheRootIsTheRepositoryOrElseTheCurrentFolder() {
    Project inRepository = project.in("src").load();
    assumeTrue(
        inRepository.tree().files().stream().allMatch(file -> file.tasks().isEmpty()),
        "there is a task file above the temporary folder");
    assertThat(inRepository.root()).isEqualTo(project.root());
    assertThat(inRepository.hasTaskFile()).isFalse();
    assertThat(project.in("~/notes").load().root()).isEqualTo(project.path("~/notes"));
  }

  @Test
  void personalScriptsComeLastAndMarkNoProject() {
    project.write("~/.jog/scripts/hello.js", "").write("~/code/jog.yml", JOG).in("~/code");
    assertThat(paths(project.load()))
        .containsSubsequence("../home/code/jog.yml", "../home/.jog/scripts")
        .doesNotHaveDuplicates();
    Project elsewhere = project.in("~/notes").load();
    assertThat(elsewhere.root()).isNotEqualTo(project.home());
    assertThat(TestProject.task(elsewhere, "hello").source()).isEqualTo(SourceKind.NRG);
  }

  @Test
  void savedScriptsGoUnderTheirTitle() {
    project.write("jog.yml", JOG);
    new SavedScripts(project.host()).save("tools", Path.of("jog.yml"), JOG.getBytes(UTF_8));
    assertThat(project.task("tools:build").source()).isEqualTo(SourceKind.SAVED);
    assertThat(load(from(SourceKind.JOG)).tree().findByName("tools:build")).isEmpty();
  }

  @Test
  void aDamagedIndexOfSavedScriptsHidesNoOtherTask() {
    Project loaded =
        project.write("jog.yml", JOG).write("~/.local/share/jog/saved.json", "{").load();
    assertThat(loaded.tree().files())
        .filteredOn(TaskFile::isBroken)
        .extracting(TaskFile::source)
        .containsExactly(SourceKind.SAVED);
    assertThat(loaded.tree().findByName("build")).isPresent();
  }

  @Test
  void fromSelectsOneKindWithoutMovingTheRoot() {
    project.write("Makefile", MAKE).write("api/jog.yml", JOG).in("api");
    Project loaded = load(from(SourceKind.MAKE));
    assertThat(paths(loaded)).containsExactly("Makefile");
    assertThat(loaded.root()).isEqualTo(project.path("api"));
  }

  @ParameterizedTest
  @CsvSource({"ci/Makefile, MAKE", "ci/package.json, NPM", "ci/anything.yml, JOG"})
  void aNamedFileIsTheOnlyOneAndItsNameChoosesTheReader(String file, SourceKind kind) {
    project
        .write("jog.yml", JOG)
        .write("~/.jog/scripts/hello.js", "")
        .write("ci/Makefile", MAKE)
        .write("ci/package.json", NPM)
        .write("ci/anything.yml", JOG);
    Project loaded = load(LoadOptions.DEFAULT.withFile(Optional.of(project.path(file))));
    assertThat(paths(loaded)).containsExactly(file);
    assertThat(loaded.root()).isEqualTo(project.path("ci"));
    assertThat(TestProject.task(loaded, "build").source()).isEqualTo(kind);
  }

  @Test
  void fromChoosesTheReaderOfANamedFile() {
    project.write("rules.txt", MAKE);
    Project loaded = load(from(SourceKind.MAKE).withFile(Optional.of(project.path("rules.txt"))));
    assertThat(TestProject.task(loaded, "build").source()).isEqualTo(SourceKind.MAKE);
  }

  @Test
  void refusesANamedFileThatIsMissing() {
    Path file = project.path("gone.yml");
    assertThat(problemOf(() -> load(LoadOptions.DEFAULT.withFile(Optional.of(file)))))
        .isEqualTo(Problem.error(Location.of(file), new CommonProblem.NoSuchFile()));
  }

  @Test
  void hidesTheNamesThatTheOptionsGive() {
    project.tasks("a: x\nb: y");
    Project loaded =
        load(
            new LoadOptions(
                Optional.empty(),
                Optional.empty(),
                List.of("a"),
                ToolBehavior.JOG,
                false,
                Set.of()));
    assertThat(loaded.tree().root().listedTasks()).extracting(Task::name).containsExactly("b");
  }

  @Test
  void onlyACheckKeepsTheTasksOfABrokenFile() {
    Project loaded = project.tasks("good: x\nbad:").load();
    assertThat(loaded.tree().findByName("good")).isEmpty();
    assertThat(ProjectLoader.loadForCheck(loaded).tree().findByName("good")).isPresent();
  }

  @Test
  void aJavaScriptSourceIsListedAsOneLockedEntryWithItsCodeFiles() {
    Path source = project.path("achefile.js");
    Project loaded = project.write("jog.yml", JOG).write("achefile.js", "throw 1").load();
    assertThat(loaded.lockedTasks())
        .extracting(Task::name, Task::recipe)
        .containsExactly(tuple("achefile.js", new LockedRecipe(source, List.of(source))));
    assertThat(ProjectLoader.codeFilesBySource(loaded)).isEqualTo(Map.of(source, List.of(source)));
  }

  @Test
  void skipsAnotherUsersFileInASharedFolder() throws IOException {
    Path file = project.path("shared/jog.yml");
    project.write("jog.yml", JOG).write("shared/jog.yml", JOG).in("shared");
    assumeTrue(Files.getOwner(file).getName().equals("root"), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 12345);
    Files.setAttribute(project.path("shared"), "unix:mode", 0777);
    Project loaded = project.load();
    assertThat(loaded.root()).isEqualTo(project.root());
    assertThat(loaded.problems())
        .containsExactly(
            Problem.warning(Location.of(file), new ProjectProblem.ForeignFileSkipped()));
    assertThat(TestProject.task(loaded, "build").location().file())
        .isEqualTo(project.path("jog.yml"));
  }

  private Project load(LoadOptions options) {
    return ProjectLoader.load(project.host(), options);
  }

  private static LoadOptions from(SourceKind kind) {
    return LoadOptions.of(kind, ToolBehavior.JOG);
  }

  private List<String> paths(Project loaded) {
    return loaded.tree().files().stream()
        .filter(file -> !file.tasks().isEmpty())
        .map(file -> project.root().relativize(file.path()).toString())
        .toList();
  }
}
