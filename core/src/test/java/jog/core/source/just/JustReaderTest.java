package jog.core.source.just;

import static jog.core.source.RecipeDriver.script;
import static jog.core.source.RecipeDriver.taskNamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Os;
import jog.core.source.RecipeDriver;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.Variable;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JustReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private TaskFile read(String justfile) {
    return new JustReader()
        .read(project.write("justfile", justfile).host(), project.path("justfile"));
  }

  @Test
  void listsRecipesWithAliasesAndHidesPrivateOnes() {
    TaskFile file =
        read(
            """
            alias b := build
            alias make := build
            # Compile
            build:
            _setup:
            [private]
            secret:
            """);

    Metadata hidden = Metadata.EMPTY.withVisibility(Metadata.Visibility.HIDDEN);
    assertThat(file.tasks())
        .extracting(Task::name, Task::metadata)
        .containsExactly(
            tuple(
                "build",
                new Metadata("Compile", "", List.of("b", "make"), Metadata.Visibility.LISTED)),
            tuple("_setup", hidden),
            tuple("secret", hidden));
  }

  @ParameterizedTest
  @CsvSource({"LINUX, any l u", "MACOS, any m u", "WINDOWS, any w"})
  void listsOnlyTheRecipesForThisSystem(Os os, String expected) {
    project.os(os);

    assertThat(read("any:\n[linux]\nl:\n[macos]\nm:\n[windows]\nw:\n[unix]\nu:").tasks())
        .extracting(Task::name)
        .containsExactly(expected.split(" "));
  }

  @Test
  void asksForParametersWithoutADefault() {
    Task task = taskNamed(read("deploy env $tag level='1' *args:"), "deploy");

    assertThat(task.variables()).extracting(Variable::name).containsExactly("env", "tag");
    assertThat(task.commandLine()).isEqualTo("just deploy {{env}} {{tag}} [level='1'] [*args]");
    assertThat(new RecipeDriver(project.host()).processes(task.recipe()))
        .containsExactly(
            new ProcessSpec(
                "deploy",
                script("sh", "just deploy {{env}} {{tag}}"),
                RelativePath.of(project.root()),
                List.of(),
                ProcessSpec.Role.TEMPLATE));
  }

  @Test
  void importsShareTheNamespaceAndModulesAddToIt() {
    project
        .write("lib/common.just", "import 'more.just'\nlint:")
        .write("lib/more.just", "format:")
        .write("db.just", "alias s := start\nstart:\n_wait:");

    assertThat(read("import 'lib/common.just'\nmod db\nmod? gone\ntop:").tasks())
        .extracting(
            Task::name,
            Task::commandLine,
            task -> task.metadata().aliases(),
            task -> task.metadata().isListed())
        .containsExactly(
            tuple("top", "just top", List.of(), true),
            tuple("lint", "just lint", List.of(), true),
            tuple("format", "just format", List.of(), true),
            tuple("db:start", "just db::start", List.of("db:s"), true),
            tuple("db:_wait", "just db::_wait", List.of(), false));
  }

  @ParameterizedTest
  @CsvSource({
    "mod db,            db/mod.just",
    "mod db,            db/justfile",
    "mod db \"x.just\", x.just",
    "mod db \"x\",      x/mod.just"
  })
  void findsAModulesFile(String statement, String file) {
    project.write(file, "start:");

    assertThat(read(statement).tasks()).extracting(Task::name).containsExactly("db:start");
  }

  @ParameterizedTest
  @CsvSource({"src/main, src/main", "nested/src, .", "~/, ."})
  void runsInTheCurrentFolderIfJustWouldFindTheSameFileFromThere(String current, String expected) {
    Task task = taskNamed(read("build:"), "build");
    project.write("nested/.justfile", "").in(current);

    assertThat(new RecipeDriver(project.host()).onlyProcess(task.recipe()).folder())
        .isEqualTo(RelativePath.of(project.path(expected)));
  }
}
