package jog.core.source.just;

import static jog.core.source.RecipeDriver.program;
import static jog.core.source.RecipeDriver.script;
import static jog.core.source.RecipeDriver.taskNamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Os;
import jog.core.source.LoadOptions;
import jog.core.source.ProjectLoader;
import jog.core.source.RecipeDriver;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.Variable;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private List<Task> listed(String justfile) {
    return read(justfile).tasks().stream().filter(task -> task.metadata().isListed()).toList();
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

  static Stream<Arguments> descriptions() {
    return Stream.of(
        arguments("# First\n# Last\n", "Last"),
        arguments("# Detached\n\n", ""),
        arguments("#!/usr/bin/env just\n", ""),
        arguments("# Of the variable\nx := '1'\n", ""),
        arguments("# Comment\n[no-cd]\n", "Comment"),
        arguments("# Comment\n[doc('Attribute')]\n", "Attribute"),
        arguments("[no-cd, doc: \"Attribute\"]\n", "Attribute"),
        arguments("x := '1' # Trailing\n", ""),
        arguments("# Comment\n[doc]\n", ""),
        arguments("[doc(\"A \\\"b\\\"\\t\\u{e9}\")]\n", "A \"b\"\té"),
        arguments("[doc('''\n    Two\n      lines\n''')]\n", "Two\n  lines"),
        arguments("x := 'a' / 'b'\n[doc(f'In {{x}}' + '!')]\n", "In a/b!"));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void aRecipeIsDescribedByItsDocAttributeOrTheCommentAbove(String above, String description) {
    assertThat(read(above + "r:").tasks())
        .extracting(task -> task.metadata().description())
        .containsExactly(description);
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
                ProcessSpec.Role.TEMPLATE,
                task.recipe().delegation()));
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
            tuple("db", "just db", List.of(), false),
            tuple("db:start", "just db::start", List.of("db:s"), true),
            tuple("db::start", "just db::start", List.of(), false),
            tuple("db:_wait", "just db::_wait", List.of(), false),
            tuple("db::_wait", "just db::_wait", List.of(), false));
  }

  @ParameterizedTest
  @CsvSource({
    "mod db,            db/mod.just",
    "mod db,            db/justfile",
    "mod db,            db/.JustFile",
    "mod db x'${NONE:-x}', x/Justfile",
    "mod db \"x.just\", x.just",
    "mod db \"x\",      x/mod.just"
  })
  void findsAModulesFile(String statement, String file) {
    project.write(file, "start:");

    assertThat(listed(statement)).extracting(Task::name).containsExactly("db:start");
  }

  @ParameterizedTest
  @CsvSource({"src/main, false", "nested/src, true", "~/, true"})
  void runsInTheCurrentFolderAndNamesTheFileIfJustWouldNotFindIt(String current, boolean namesIt) {
    Task task = taskNamed(read("build:"), "build");
    project.write("nested/.justfile", "").in(current);

    ProcessSpec process = new RecipeDriver(project.host()).onlyProcess(task.recipe());

    assertThat(process.folder()).isEqualTo(RelativePath.of(project.path(current)));
    assertThat(process.command())
        .isEqualTo(
            namesIt
                ? program("just", "--justfile", project.path("justfile").toString(), "build")
                : program("just", "build"));
  }

  @Test
  void namesTheFileIfAVariableWouldSendJustElsewhere() {
    project.write("justfile", "build:").env("JUST_JUSTFILE", "other.just");

    assertThat(project.plan("build").step().runs().get(0).words())
        .containsExactly("just", "--justfile", project.path("justfile").toString(), "build");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JUSTFILE", "JustFile", ".Justfile"})
  void findsTheFileInAnyCase(String name) {
    assertThat(project.write(name, "build:").commands("build")).containsExactly("just build");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ci.just", "ci.justfile", ".justfile", "sub/JUSTFILE"})
  void aNamedFileIsKnownByItsName(String name) {
    project.write(name, "build:").write("justfile", "other:");
    LoadOptions options = LoadOptions.DEFAULT.withFile(Optional.of(project.path(name)));

    assertThat(ProjectLoader.load(project.host(), options).tree().root().listedTasks())
        .extracting(Task::name, Task::source)
        .containsExactly(tuple("build", SourceKind.JUST));
  }

  @Test
  void listsNothingThatJustHidesOrRefuses() {
    project.write("m.just", "x:");

    assertThat(
            listed(
                """
                [private]
                mod hidden 'm.just'
                mod _shown 'm.just'
                [windows]
                mod elsewhere
                mod? absent
                direct: absent::x
                indirect: direct
                """))
        .extracting(Task::name)
        .containsExactly("_shown:x");
  }

  @Test
  void eachModuleGetsAnImportThatTheyShare() {
    project
        .write("a.just", "import 'shared.just'")
        .write("b.just", "import 'shared.just'\nimport './shared.just'")
        .write("shared.just", "lint:");

    assertThat(listed("mod a\nmod b")).extracting(Task::name).containsExactly("a:lint", "b:lint");
  }

  @Test
  void ofDuplicatesTheShallowerWinsThenTheLaterInAFileThenTheEarlierImport() {
    project
        .write("one.just", "# one\na:\n# one\nb:\nimport 'deep.just'")
        .write("two.just", "# two\nb:\n# two\nc:")
        .write("deep.just", "# deep\nc:");

    assertThat(
            listed(
                "set allow-duplicate-recipes\n# old\na:\n# new\na:\n"
                    + "import 'one.just'\nimport 'two.just'"))
        .extracting(Task::name, Task::summary)
        .containsExactly(tuple("a", "new"), tuple("b", "one"), tuple("c", "two"));
  }

  @Test
  void groupsBecomeSectionsAndAModuleHasItsOwnDescription() {
    project
        .write("db.just", "start:")
        .write("justfile", "[group('qa'), group('ci')]\nlint:\n# Data\n[group: 'ops']\nmod db");

    assertThat(project.load().tree().root().listedChildren())
        .extracting(TaskNode::name, TaskNode::section, node -> node.metadata().description())
        .containsExactly(tuple("lint", "qa", ""), tuple("db", "ops", "Data"));
  }

  @Test
  void theDelegationHasTheRecipeAsWritten() {
    String justfile =
        """
        [arg('kind', long, short='k')]
        pack kind="zip" *$rest: (make 'a b') && tidy
            @one {{ kind }} \\
              more

            two

        make what:
        tidy:
        """;

    assertThat(taskNamed(read(justfile), "pack").recipe().delegation())
        .contains(
            new Delegation(
                    "just",
                    "",
                    List.of("--kind|-k kind=\"zip\"", "*$rest"),
                    List.of("(make 'a b')", "&& tidy"),
                    List.of("@one {{ kind }} \\", "  more", "", "two"))
                .runningIn(project.root())
                .withTaskNames(Map.of("(make 'a b')", "make", "&& tidy", "tidy")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dev|prod; [dev, prod]; ''",
        "v[0-9]+; []; v[0-9]+",
        "\\w+; []; (?U)\\w+",
        "[[:alpha:]]+; []; ''",
        "(?x) a; []; ''"
      })
  void aPatternIsCheckedOnlyWhereJavaReadsItAsJustDoes(
      String pattern, String choices, String used) {
    Variable variable =
        taskNamed(read("[arg('a', help='Which?', pattern='" + pattern + "')]\nr a:"), "r")
            .variables()
            .get(0);

    assertThat(variable.question()).isEqualTo("Which?");
    assertThat(variable.choices()).hasToString(choices);
    assertThat(variable.pattern().map(regex -> regex.text()).orElse("")).isEqualTo(used);
  }

  @Test
  void modulesThatDoubleAtEachLevelAreLeftToJust() {
    for (int level = 0; level < 40; level++) {
      project.write(
          level + ".just", "mod a 'N.just'\nmod b 'N.just'".replace("N", "" + (level + 1)));
    }
    project.write("40.just", "");

    TaskFile file = read("import '0.just'");

    assertThat(file.isBroken()).isFalse();
    assertThat(file.unlisted().find("a:anything")).isPresent();
  }
}
