package jog.core.source.mise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiseReaderTest {
  private TestProject project;
  private SourceProbe mise;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    mise = new SourceProbe(project, SourceKind.MISE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mise.toml",
        ".mise.toml",
        "mise.local.toml",
        "mise/config.toml",
        ".mise/config.toml",
        ".config/mise.toml",
        ".config/mise/config.toml",
        ".config/mise/mise.toml",
        ".config/mise/conf.d/a.toml"
      })
  void everyConfigFileBelongsToTheProjectsFolder(String file) {
    project.write(file, "tasks.a = 'x'").write("mise-tasks/b", "#!/bin/sh");
    assertThat(mise.names()).containsExactly("a", "b");
    assertThat(mise.plan("a").step().runs().get(0).folder()).isEqualTo(project.root());
  }

  @Test
  void toolsGiveInstallUnlessATaskMayHaveTheName() {
    String tools = "tools.node = '22'\n";
    project.write("mise.toml", tools + "tasks.a = 'x'");
    assertThat(mise.names()).containsExactly("install", "a");
    assertThat(mise.command("install", "node")).isEqualTo("mise install node");
    project.write("mise.toml", tools + "tasks.a = {run = 'x', alias = 'install'}");
    assertThat(mise.names()).containsExactly("a");
    project.write("mise.toml", tools + "tasks.a = 'x'\nmonorepo_root = true");
    assertThat(mise.names()).containsExactly("a", "tasks");
  }

  @Test
  void toolsAloneDoNotHideTheTasksAbove() {
    project.write("mise.toml", "tools.node = '22'");
    assertThat(mise.names()).isEmpty();
  }

  @Test
  void laterFilesOverrideOrAddToEarlierOnes() {
    project
        .write("mise.toml", "[tasks]\na = 'old'\nb = 'kept'")
        .write("mise.local.toml", "[tasks]\na = 'new'\nb.description = 'Mine'")
        .write("mise.ci.toml", "tasks.c = 'x'");
    assertThat(mise.names()).containsExactly("a", "b");
    assertThat(mise.description("a")).isEqualTo("new");
    assertThat(mise.description("b")).isEqualTo("Mine");
    assertThat(mise.definition("b").body()).containsExactly("kept");
    project.env("MISE_ENV", "x,ci");
    assertThat(mise.names()).contains("c");
  }

  @Test
  void readsTheKeysOfATask() {
    project.write(
        "mise.toml",
        """
        task_templates.base.description = "Shared"
        [tasks]
        secret = {run = "x", hide = true}
        all = {depends = ["a", {task = "b", args = ["-v"]}]}
        child = {extends = "base"}
        [tasks.build]
        alias = ["b"]
        run = ["one", {task = "all"}, {tasks = ["x", "y"]}]
        run_windows = "win"
        depends_post = "tidy"
        """);
    assertThat(mise.names()).containsExactly("all", "child", "build");
    assertThat(mise.description("all")).isEqualTo("needs a, b -v");
    assertThat(mise.description("child")).isEqualTo("Shared");
    assertThat(mise.definition("build").body())
        .containsExactly("one", "mise run all", "mise run x ::: y", "mise run tidy");
    assertThat(mise.command("b")).isEqualTo("mise run build");
    assertThat(mise.command("secret")).isEqualTo("mise run secret");
    project.os(Os.WINDOWS);
    assertThat(mise.definition("build").body()).startsWith("win");
  }

  @Test
  void scriptsAreNamedByTheirPaths() {
    for (String name : List.of("db/_default", "db/up.sh", "two.sh", "two.py", "a:b", ".hidden")) {
      project.write(".mise/tasks/" + name, "#!/bin/sh");
    }
    project.write(".mise/tasks/notes.txt", "no program");
    assertThat(mise.names()).containsExactlyInAnyOrder("db", "db:up", "two.sh", "two.py", "a_b");
  }

  @Test
  void readsAScriptsHeader() {
    project.write(
        "mise-tasks/ship.py",
        """
        #!/usr/bin/env python3
        # [MISE] description="Café"
        #MISE alias=["ship", "s"]
        #MISE depends=[
        #MISE   "build",
        #MISE ]
        #MISE hide=not toml
        #USAGE flag "-f --force"
        """);
    assertThat(mise.names()).containsExactly("ship");
    assertThat(mise.description("ship")).isEqualTo("Café");
    assertThat(mise.task("ship").metadata().aliases()).containsExactly("mise:s");
    assertThat(mise.definition("ship"))
        .isEqualTo(
            new Delegation(
                    "mise",
                    "",
                    List.of("-f --force"),
                    List.of("build"),
                    List.of("mise-tasks/ship.py"))
                .withSyntax(Delegation.Syntax.CODE)
                .withTaskNames(Map.of("build", "build")));
  }

  @Test
  void includesReplaceTheTaskFolders() {
    project
        .write("mise.toml", "task_config.includes = ['more.toml', 'tools/*', 'missing']")
        .write("more.toml", "a = 'x'")
        .write("tools/one/b", "#!/bin/sh")
        .write("mise-tasks/c", "#!/bin/sh");
    assertThat(mise.names()).containsExactly("a", "b");
    assertThatThrownBy(() -> mise.command("c")).isInstanceOf(RefusalException.class);
  }

  @Test
  void aRemoteIncludeLetsOtherNamesPass() {
    project.write("mise.toml", "task_config.includes = ['git::somewhere//tasks']");
    assertThat(mise.command("far", "-x")).isEqualTo("mise run far -- -x");
    assertThat(mise.command("tasks")).isEqualTo("mise tasks ls");
  }

  @Test
  void wordsKeepTheirOrderAndOnlyMissingArgumentsAreAsked() {
    project.write(
        "mise.toml",
        """
        [tasks.copy]
        run = "x"
        usage = '''
        flag "-u <user>" {
          arg "<inner>"
        }
        arg "<from>" help="The default source" // arg "<no>"
        arg "<to>"
        arg "<mode>" {
          default "fast"
        }
        '''
        """);
    assertThat(mise.task("copy").variables())
        .extracting(Variable::question)
        .containsExactly("The default source", "to");
    assertThat(mise.plan("copy", "a").openQuestions()).hasSize(1);
    assertThat(mise.plan("copy", "--help").openQuestions()).isEmpty();
    assertThat(mise.command("copy", "a", "b", "c")).isEqualTo("mise run copy -- a b c");
    assertThat(mise.command("copy", "a", "-u", "me", "b")).isEqualTo("mise run copy -- a -u me b");
    assertThat(mise.command("copy", "", "b")).isEqualTo("mise run copy -- '' b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arg \"[a]\"",
        "arg \"<a>\" env=\"A\"",
        "arg \"<a>\"\ncmd \"b\"",
        "arg a\narg \"<b>\"",
        "/*\narg \"<a>\"\n*/"
      })
  void asksNothingWhereMiseMayNotNeedIt(String usage) {
    assertThat(MiseUsage.parse(usage, Location.of(project.root())).required()).isEmpty();
  }

  @Test
  void startsInTheUsersFolderUnlessThatHasOtherTasks() {
    project.write("mise.toml", "tasks.a = 'x'").write("sub/mise.toml", "[tools]").in("sub");
    Task task = mise.task("a");
    Supplier<Path> folder = () -> mise.plan(task).step().runs().get(0).folder();
    assertThat(folder.get()).isEqualTo(project.path("sub"));
    project.write("sub/mise.toml", "tasks.a = 'other'");
    assertThat(folder.get()).isEqualTo(project.root());
  }

  @Test
  void badInputGivesWarnings() {
    project.write("mise.toml", "[tasks]\na = 1\nb = 'x'\n-c = 'x'").write("mise-tasks/t.toml", "[");
    assertThat(mise.names()).containsExactly("b");
    assertThat(mise.locatedCauses())
        .hasSize(2)
        .contains("mise.toml:2 the task `a` is neither a command nor a table");
    project.write("mise.toml", "tasks = 'x'");
    assertThat(mise.locatedCauses()).contains("mise.toml:1 `tasks` has to be a table");
  }

  @Test
  void survivesLoopsAndHugeInput() throws IOException {
    project.write(
        "mise-tasks/a", "#!/bin/sh\n" + "#MISE depends=[\n#USAGE arg \"<a>\" {\n".repeat(20_000));
    Files.createSymbolicLink(project.path("mise-tasks/loop"), project.path("mise-tasks"));
    assertThat(mise.names()).containsExactly("a");
  }
}
