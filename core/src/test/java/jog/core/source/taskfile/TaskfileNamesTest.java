package jog.core.source.taskfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Os;
import jog.core.problem.RefusalException;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskfileNamesTest {
  private TaskfileProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TaskfileProject(new TestProject(temporary));
  }

  @ParameterizedTest
  @ValueSource(strings = {"taskfile.yaml", "taskfile.dist.yml", "taskfile.dist.yaml"})
  void findsEveryDefaultFileName(String name) {
    assertThat(project.write(name, "tasks: {pack: x}").command("pack")).isEqualTo("task pack");
  }

  @Test
  void aNamespaceHasAliasesAndADefaultTask() {
    project
        .main("includes: {web: {taskfile: web.yml, aliases: [w]}}")
        .write("web.yml", "tasks: {default: x, start: {aliases: [go]}}");
    for (String line : List.of("web:start", "web:go", "w:start", "w:go", "web start")) {
      assertThat(project.command(line)).isEqualTo("task web:start");
    }
    assertThat(project.command("web")).isEqualTo("task web");
    assertThat(project.command("w")).isEqualTo("task web:default");
    assertThat(project.command("web A=1 -- x")).isEqualTo("task web A=1 -- x");
  }

  @Test
  void listsNothingThatTaskHidesOrCannotCall() {
    project
        .main(
            """
            shared: &shared {merged: x}
            secret: &secret {internal: yes}
            includes:
              a: {taskfile: lib.yml, excludes: [two]}
              b: {taskfile: lib.yml, internal: true}
              c: {taskfile: lib.yml, flatten: true, excludes: [one]}
              d: {taskfile: absent.yml, optional: true}
            tasks:
              <<: *shared
              helper: {<<: *secret}
              a=b: x
              run-*: x
            """)
        .write("lib.yml", "tasks: {one: x, two: x}");
    assertThat(project.listed()).containsExactly("a:one", "two");
  }

  @Test
  void aLeadingColonLeavesTheNamespace() {
    project.main("includes: {a: lib}").write("lib/Taskfile.yml", "tasks: {':top': x}");
    assertThat(project.listed()).containsExactly("top");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./os/{{OS}}.yml",
        "{{.FOLDER}}/{{ OS }}.yml",
        "{{.FROM_ENV}}/darwin.yml",
        "{{env \"FROM_ENV\"}}/darwin.yml",
        "{{.UNSET | default \"os\"}}/darwin.yml",
        "{{default .FOLDER .UNSET}} {{- .COMPUTED -}} /darwin.yml",
        "$FROM_ENV/darwin.yml",
        "${FROM_ENV}/darwin.yml",
        "~/mine.yml"
      })
  void expandsThePathOfAnInclude(String path) {
    project.files().os(Os.MACOS).env("FROM_ENV", "os").env("FOLDER", "overridden");
    project
        .main("vars: {FOLDER: os, COMPUTED: {sh: echo}}\nincludes: {in: '" + path + "'}")
        .write("os/darwin.yml", "tasks: {it: x}")
        .write("~/mine.yml", "tasks: {it: x}");
    assertThat(project.listed()).containsExactly("in:it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.invalid/Taskfile.yml",
        "git@example.invalid:tasks.git//Taskfile.yml",
        "{{if .CI}}a{{end}}.yml",
        "${STAGE:-dev}.yml",
        "{{.SET_LATER}}.yml"
      })
  void theNamesOfAnUnreadIncludeGoToTask(String path) {
    project.main("includes: {ext: {taskfile: '" + path + "', aliases: [e]}}\ntasks: {extra: x}");
    assertThat(project.command("ext:any")).isEqualTo("task ext:any");
    assertThat(project.command("e:any")).isEqualTo("task e:any");
    assertThat(project.command("ext")).isEqualTo("task ext");
    assertThat(project.command("extr")).isEqualTo("task extra");
    assertThat(project.check()).containsExactly("warning Taskfile.yml:2 IncludeNotRead");
  }

  @Test
  void anUnreadFlattenedIncludeMayHaveAnyName() {
    project.main("includes: {x: {taskfile: '{{now}}', flatten: true}}\ntasks: {db-wipe: x}");
    assertThat(project.command("db")).isEqualTo("task db");
  }

  @Test
  void whetherANamespaceIsExcludedIsLeftToTask() {
    project
        .main("includes: {a: {taskfile: lib.yml, excludes: ['dev:*']}}")
        .write("lib.yml", "tasks: {'dev:up': x, ship: x}");
    assertThat(project.listed()).containsExactly("a:ship");
    assertThat(project.command("a:dev:up")).isEqualTo("task a:dev:up");
  }

  @Test
  void aWildcardMatchesInNamesAndAliases() {
    project.main("tasks: {'log:*': {aliases: ['l-*', logs]}, 'log:all-nodes': x}");
    for (String name : List.of("log:all", "l-web", "logs")) {
      assertThat(project.command(name)).isEqualTo("task " + name);
    }
    assertThat(project.files().load().tree().files().get(0).unlisted().find("log:db"))
        .hasValueSatisfying(candidate -> assertThat(candidate.matchesRule()).isTrue());
    assertThatThrownBy(() -> project.command("other")).isInstanceOf(RefusalException.class);
  }

  @Test
  void aNameThatTaskRefusesIsNoPrefixOfAnother() {
    project.main(
        """
        tasks:
          db: {internal: true}
          db-wipe: {aliases: [re, db]}
          reset: {aliases: [re]}
        """);
    assertThat(project.command("db")).isEqualTo("task db");
    assertThat(project.command("re")).isEqualTo("task re");
  }

  @Test
  void aTaskThatReadsItsAliasIsCalledByIt() {
    project.main("tasks: {say: {aliases: [hi], cmd: 'echo {{.ALIAS}}'}}");
    assertThat(project.command("hi")).isEqualTo("task hi");
    assertThat(project.listed()).containsExactly("say");
  }

  @Test
  void aDescriptionGetsPlainVariables() {
    project.main(
        """
        vars: {APP: shop, IMAGE: '{{.APP}}-img', TAG: {sh: git describe}}
        tasks:
          a: {desc: 'Build {{.IMAGE}}'}
          b: {desc: 'Push {{.TAG}}'}
        """);
    assertThat(project.files().task("a").summary()).isEqualTo("Build shop-img");
    assertThat(project.files().task("b").summary()).isEqualTo("Push {{.TAG}}");
  }

  @Test
  void includesThatDoubleAtEveryLevelAreRefused() {
    for (int level = 0; level < 19; level++) {
      String next = (level + 1) + ".yml";
      project.write(level + ".yml", "includes: {a: " + next + ", b: " + next + "}");
    }
    project.main("includes: {a: 0.yml}").write("19.yml", "tasks: {t: {aliases: [a, b, c, d]}}");
    assertThat(project.check()).singleElement().asString().endsWith("TooManyItems");
  }
}
