package jog.core.source.deno;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.plan.Step;
import jog.core.report.ProjectChecker;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenoProjectTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<String> listed() {
    return project.load().tree().root().listedTasks().stream().map(Task::name).toList();
  }

  private Step.Run run(String name) {
    return project.plan(name).step().runs().get(0);
  }

  private List<String> check() {
    return ProjectChecker.check(project.load()).stream()
        .map(problem -> problem.detail().getClass().getSimpleName())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ["./libs/a/"]              | true
          {"members": ["libs/*"]}    | true
          ["**"]                     | true
          ["libs/*", "!libs/a"]      | false
          ["!libs/a", "libs/*"]      | false
          ["!libs/a", "x/../libs/a"] | true
          ["libs"]                   | false
          []                         | false
          """)
  void aMemberHasTheRootsTasks(String members, boolean isMember) {
    project
        .write("deno.json", "{\"workspace\": " + members + ", \"tasks\": {\"top\": \"x\"}}")
        .write("libs/a/deno.jsonc", "{\"tasks\": {\"own\": \"x\"}}")
        .in("libs/a/src");
    assertThat(listed()).isEqualTo(isMember ? List.of("own", "top") : List.of("own"));
  }

  @Test
  void theRootsTasksComeAfterTheMembersAndAfterEarlierKinds() {
    project
        .tasks("ours: x")
        .write("deno.json", "{workspace: ['m'], tasks: {both: 'x', ours: 'x', top: 'x'}}")
        .write("m/deno.json", "{tasks: {both: {dependencies: ['top']}}}")
        .in("m");
    assertThat(run("both").folder()).isEqualTo(project.path("m"));
    assertThat(run("top").folder()).isEqualTo(project.root());
    assertThat(project.task("ours").source()).isEqualTo(SourceKind.JOG);
    assertThat(check()).containsExactly("ShadowedTask");
  }

  @Test
  void aMemberOfAnNpmWorkspaceHasTheRootsTasksButNotItsScripts() {
    project
        .write("package.json", "{\"workspaces\": [\"m\"], \"scripts\": {\"script\": \"x\"}}")
        .write("deno.json", "{tasks: {top: 'x'}}")
        .write("m/package.json", "{}")
        .write("m/deno.json", "{}")
        .in("m");
    assertThat(listed()).containsExactly("top");
    project.write("deno.json", "{workspace: ['m'], tasks: {top: 'x'}}");
    assertThat(listed()).containsExactly("top", "script");
  }

  @Test
  void denoRunsPackageScriptsOnlyWhenAskedTo() {
    project.write("deno.json", "{}").write("package.json", "{\"scripts\": {\"s\": \"x\"}}");
    assertThat(project.task("s").source()).isEqualTo(SourceKind.NPM);
    assertThat(check()).isEmpty();
    Project onlyDeno =
        ProjectLoader.load(project.host(), LoadOptions.of(SourceKind.DENO, ToolBehavior.JOG));
    assertThat(TestProject.task(onlyDeno, "s").commandLine()).isEqualTo("deno task s");
  }

  @Test
  void denoGetsTheFileThatWasRead() {
    project.write("deno.json", "{}").write("deno.jsonc", "{tasks: {t: 'x'}}");
    assertThat(listed()).isEmpty();
    LoadOptions named = LoadOptions.DEFAULT.withFile(Optional.of(project.path("deno.jsonc")));
    assertThat(TestProject.task(ProjectLoader.load(project.host(), named), "t").commandLine())
        .isEqualTo("deno task --config ./deno.jsonc t");
  }

  @Test
  void theStartFolderIsTheUsersUnlessItIsSet() {
    project.write("deno.json", "{tasks: {t: 'x'}}").in("sub");
    assertThat(EnvVar.toMap(run("t").environment()))
        .containsEntry("INIT_CWD", project.path("sub").toString());
    project.env("INIT_CWD", "/outer");
    assertThat(EnvVar.toMap(run("t").environment())).doesNotContainKey("INIT_CWD");
  }

  @Test
  void showsWhatDenoWillDo() {
    project.write("deno.json", "{tasks: {all: {dependencies: ['a', 'b']}, a: {command: 'x'}}}");
    assertThat(project.task("all").summary()).isEqualTo("deno task all");
    assertThat(run("all").delegation().orElseThrow().prerequisites()).containsExactly("a", "b");
    assertThat(run("a").delegation().orElseThrow().body()).containsExactly("x");
  }

  @Test
  void readsTheLooseJsonThatDenoTakes() {
    project.write(
        "deno.json",
        """
        {n: [0x1F +1] // it's
          tasks: {'a': 'say "it\\'s"' /* " */ b-c: "one
        two"
            last: "x",}}
        """);
    assertThat(project.task("a").summary()).isEqualTo("say \"it's\"");
    assertThat(project.task("b-c").summary()).isEqualTo("one two");
    assertThat(project.task("last").location().line()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          []                                      | true  | NotAnObject
          {tasks: ['t']}                          | true  | NotAnObject
          {tasks: {}, tasks: {}}                  | true  | SecondTasksKey
          {tasks: {t: null}}                      | true  | InvalidDefinition
          {tasks: {t: {command: ['x']}}}          | true  | NotAString
          {tasks: {t: {dependencies: 'u'}}}       | true  | InvalidDependencies
          {"tasks": {"t": unquoted}}              | true  | InvalidJson
          {tasks: {t: 'x', t: 'y'}}               | false | RepeatedTask
          {tasks: {t: {dependencies: ['u*']}}}    | false | UnknownDependency
          {tasks: {t: {dependencies: ['t']}}}     | false | DependencyCycle
          """)
  void findsFaults(String json, boolean isBroken, String problem) {
    project.write("deno.json", json);
    assertThat(check()).containsExactly(problem);
    assertThat(project.load().isBroken()).isEqualTo(isBroken);
  }
}
