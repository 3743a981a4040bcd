package jog.core.source.just;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JustNamesTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project =
        new TestProject(temporary)
            .write("shared.just", "build:")
            .write(
                "db/mod.just",
                "import '../shared.just'\nmod deep\nalias s := stop\nstart:\nstop how:")
            .write("db/deep.just", "first:\n[default]\nchosen:")
            .write("asks.just", "first what:")
            .write("lists.just", "set default-list\nfirst:")
            .write(
                "justfile",
                """
                v := '0'
                import 'shared.just'
                mod db
                mod asks
                mod lists
                mod? absent
                alias b := build
                alias up := db::start
                alias d := db
                alias _b := build
                [private]
                alias p := db
                alias gone := absent::x
                disabled: absent::x
                """);
  }

  /** The command for a line that was typed at a prompt, with paths relative to the project. */
  private String run(String line) {
    Project loaded = project.load();
    NameResolver.Match match =
        new NameResolver(loaded.tree(), () -> true).resolvePath(List.of(line.split(" ")));
    return match
        .node()
        .taskToRun()
        .map(task -> Request.of(new Target(task, match.remainingWords()), PlanOptions.DEFAULT))
        .map(request -> Planner.plan(loaded, request).step().runs().get(0).lines().get(0))
        .map(command -> command.replace(project.root() + "/", ""))
        .orElse("submenu");
  }

  @ParameterizedTest
  @CsvSource({
    "b, just build",
    "_b, just build",
    "up, just db::start",
    "db, just db",
    "db v=1, just 'v=1' db",
    "db::, just db",
    "db::stop now, just db::stop now",
    "db stop, just db::stop {{how}}",
    "db::s, just db::stop {{how}}",
    "db s now, just db::stop now",
    "db deep, just db::deep",
    "db::deep, just db::deep",
    "db build, just db::build",
    "d, just db",
    "d start, just db::start",
    "d::deep::first, just db::deep::first",
    "p start, just db start",
    "asks, submenu",
    "lists, submenu",
    "bu, just build"
  })
  void aNameThatJustRunsRuns(String typed, String expected) {
    assertThat(run(typed)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "db nothing", "db::start::x", "gone", "disabled", "absent::x"})
  void aNameThatJustRefusesIsUnknown(String typed) {
    assertThatThrownBy(() -> run(typed)).hasMessageContaining("no task");
  }

  @Test
  void aModulesDefaultIsShownAndTakesNoArguments() {
    assertThat(project.load().tree().findByName("db:deep").flatMap(node -> node.taskToRun()))
        .hasValueSatisfying(task -> assertThat(task.location().line()).isEqualTo(3));
    assertThatThrownBy(() -> run("db -- start")).hasMessageContaining("`db` is a module");
  }

  @Test
  void otherFilesKeepTheirNamesAndJustsSpellingStillReachesTheRecipe() {
    project
        .tasks("build: OWN\ndb: {options: {start: OWN}}")
        .write("package.json", "{\"scripts\": {\"_b\": \"OWN\"}}");

    assertThat(List.of("db", "db:start", "_b", "db::start", "b"))
        .map(this::run)
        .containsExactly("submenu", "OWN", "OWN", "just db::start", "just build");
  }

  @Test
  void fallbackReachesTheJustfilesAboveAndThenNoPrefixIsGuessed() {
    project
        .write("a/justfile", "set fallback\nmiddle what:")
        .write("a/b/justfile", "set fallback := true\nbuilder:")
        .in("a/b");

    assertThat(List.of("middle", "build", "db::start"))
        .map(this::run)
        .containsExactly(
            "just --justfile a/justfile middle {{what}}",
            "just --justfile justfile build",
            "just --justfile justfile db::start");
    assertThat(project.load().tree().root().listedTasks()).hasSize(1);

    project.write("a/justfile", "set fallback := false");
    assertThat(run("build")).isEqualTo("just builder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use 'more'", "import x'$NOT_SET/more.just'", "[novel]\nimport 'gone'"})
  void anyNameGoesToJustWhereTheFileIsNotUnderstood(String statement) {
    project.write("justfile", statement + "\nmod db\nwipe-all: from-there");

    assertThat(project.load().problems()).isEmpty();
    assertThat(run("wipe -x a=b")).isEqualTo("just wipe -x 'a=b'");
    assertThat(run("db:sta")).isEqualTo("just db::start");
    assertThatThrownBy(() -> run("../other/x")).hasMessageContaining("no task");
  }
}
