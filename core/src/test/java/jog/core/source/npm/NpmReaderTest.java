package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static jog.core.source.RecipeDriver.taskNamed;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import jog.core.problem.CommonProblem;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpmReaderTest {
  private final NpmReader reader = new NpmReader();
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String json) {
    return reader.read(project.write("package.json", json).host(), project.path("package.json"));
  }

  @Test
  void listsScriptsInFileOrderAndThenNpmsDefaults() {
    TaskFile file =
        read(
            """
            {"name": "shop", "scripts": {
              "test": "jest",
              "build": "tsc"}}
            """);

    assertThat(file.metadata().description()).isEqualTo("shop");
    assertThat(file.tasks())
        .extracting(
            Task::name,
            Task::commandLine,
            task -> task.metadata().visibility(),
            task -> task.location().line())
        .containsExactly(
            tuple("test", "jest", Metadata.Visibility.LISTED, 2),
            tuple("build", "tsc", Metadata.Visibility.LISTED, 3),
            tuple("restart", "npm stop --if-present && npm start", Metadata.Visibility.IMPLIED, 0),
            tuple("env", "env", Metadata.Visibility.IMPLIED, 0));
  }

  @Test
  void serverJsSuppliesAListedStart() {
    project.write("server.js", "");

    Task start = taskNamed(read("{}"), "start");

    assertThat(start.commandLine()).isEqualTo("node server.js");
    assertThat(start.metadata().isListed()).isTrue();
  }

  @Test
  void declaredScriptsReplaceTheDefaults() {
    project.write("server.js", "");

    assertThat(read(json("{'scripts': {'start': 'a', 'restart': 'b', 'env': 'c'}}")).tasks())
        .extracting(Task::commandLine)
        .containsExactly("a", "b", "c");
  }

  @Test
  void scriptsInfoTakesPrecedenceOverNtlDescriptions() {
    TaskFile file =
        read(
            json(
                """
                {'scripts': {'a': 'x', 'b': 'x', 'c': 'x'},
                 'scripts-info': {'a': 'From info'},
                 'ntl': {'descriptions': {'a': 'Ignored', 'b': 'From ntl'}}}
                """));

    assertThat(file.tasks())
        .extracting(task -> task.metadata().description())
        .startsWith("From info", "From ntl", "");
  }

  @Test
  void skipsUnnamedScriptsAndValuesThatAreNotStrings() {
    TaskFile file = read(json("{'scripts': {'': 'x', 'n': 1, 'l': ['x'], 'ok': 'x'}}"));

    assertThat(file.tasks()).extracting(Task::name).containsExactly("ok", "restart", "env");
    assertThat(file.problems()).isEmpty();
  }

  @Test
  void aCheckWarnsOfDuplicatesAndOfValuesThatAreNotStrings() {
    project.write("package.json", json("{'scripts': {\n'a': 'old',\n'a': 'new',\n'n': 1}}"));

    TaskFile file = reader.readForCheck(project.host(), project.path("package.json"));

    assertThat(file.problems())
        .extracting(Problem::isError, problem -> problem.location().line(), Problem::detail)
        .containsExactly(
            tuple(false, 3, new PackageJsonProblem.DuplicateScript("a")),
            tuple(false, 4, new PackageJsonProblem.ScriptNotAString("n")));
    assertThat(taskNamed(file, "a").commandLine()).isEqualTo("new");
  }

  @Test
  void aCheckAcceptsAFileWithoutScripts() {
    project.write("package.json", "{}");

    assertThat(reader.readForCheck(project.host(), project.path("package.json")).problems())
        .isEmpty();
  }

  @Test
  void refusesAFileThatIsNotAnObject() {
    assertThat(detailOf(() -> read(""))).isEqualTo(new PackageJsonProblem.EmptyPackageJson());
    assertThat(detailOf(() -> read("[]"))).isEqualTo(new CommonProblem.TopLevelNotAnObject());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{} // comment", "{\"name\": \"a\",}"})
  void refusesJsonThatNpmRejects(String text) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(RefusalException.class);
  }
}
