package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanOptions;
import jog.core.plan.Step;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTextTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String dryRun(String tasks) {
    return dryRun(tasks, PlanOptions.DEFAULT);
  }

  private String dryRun(String tasks, PlanOptions options) {
    return text(PlanText.of(project.tasks(tasks).plan(options, "t"), project.host()));
  }

  private String render(Step step) {
    return text(StepText.of(step, project.host()));
  }

  private Step.Run run(String label, Path folder, EnvVar... environment) {
    return new Step.Run(
        label, folder, List.of(environment), new TaskCommand.Program(List.of(label)), List.of());
  }

  @Test
  void aCommandIsShownWithItsFolderShellAndEnvironment() {
    project.write(".env", "KEY=hunter2");

    assertThat(
            dryRun(
                """
        t:
          message: "Hello\\nthere"
          directory: api
          shell: zsh
          dotenv: true
          env: {LOG: debug}
          watch: [src/**, lib/**]
          command: [one, "two\\nlines"]
        """))
        .isEqualTo(
            """
        say  Hello
             there
        in   ./api
        with zsh
        env  KEY=••••••  .env:1
        env  LOG=debug  jog.yml:7
        $ one
        $ two
          lines
        --watch follows src/**, lib/**
        """);
  }

  @Test
  void obstaclesAndQuestionsComeFirst() {
    project.write("env.js", "");
    DotenvOptions dotenv =
        new DotenvOptions(false, Optional.empty(), List.of(project.path("env.js")), Map.of());

    assertThat(
            dryRun(
                """
        t:
          requires: [TOKEN]
          confirm: Sure?
          variables:
            a: Which one?
            b: {type: int, choices: [1, 2], default: 1}
            c: {choices-from: ls, pattern: '.*', default: ''}
            d: {secret: true, default: hunter2}
          command: T {{a}} {{b}} {{c}} {{d}}
        """,
                PlanOptions.DEFAULT.withDotenv(dotenv)))
        .isEqualTo(
            """
        stop `t` requires TOKEN, which is not set
        env  env.js  computed when run
        ask  {{a}} Which one?
        ask  {{b}} (int; one of 1, 2; default 1)
        ask  {{c}} (choices from `ls`; matches .*; default empty)
        ask  {{d}} (secret; has a default)
        ask  Sure? (yes or no)
        in   .
        $ T {{a}} {{b}} {{c}} {{d}}
        """);
  }

  @Test
  void sharedDependenciesGroupsAndCleanupsAreNested() {
    assertThat(
            dryRun(
                """
        setup: S
        a: {needs: setup, command: A}
        b: {directory: sub, command: B}
        t: {needs: setup, parallel: [a, b], command: T, finally: rm x}
        """))
        .isEqualTo(
            """
        setup  jog.yml:2
        in   .
        $ S
        together
        • a
          setup  as above; it runs once
          a  jog.yml:3
          $ A
        • b  jog.yml:4
          in   ./sub
          $ B
        t  jog.yml:5
        in   .
        $ T
        finally  also after a failure or Ctrl-C
          t (finally)  jog.yml:5
          $ rm x
        """);
  }

  @Test
  void aFolderThatChangedInsideABlockIsShownAgainAfterIt() {
    Step block = new Step.Finally(run("a", project.root()), run("b", project.path("sub")));

    assertThat(render(new Step.Series(List.of(block, run("c", project.path("sub"))))))
        .endsWith("  in   ./sub\n  $ b\nc\nin   ./sub\n$ c\n");
  }

  @Test
  void conditionsShowWhetherTheyHoldNow() {
    assertThat(
            dryRun(
                """
        a: {when: {os: macos}, command: A}
        b: {when: {os: linux}, command: B}
        c: {when: {exists: jog.yml}, command: C}
        t: {needs: [a, b, c], when: {exists: dist}, command: T}
        """))
        .isEqualTo(
            """
        skip a: only when the OS is macos
        only when the OS is linux  met
          b  jog.yml:3
          in   .
          $ B
        only when jog.yml exists  met now; checked again at its turn
          c  jog.yml:4
          $ C
        only when dist exists  not met now; checked again at its turn
          t  jog.yml:5
          $ T
        """);
  }

  @Test
  void anIgnoredFailureShowsHowFarItReaches() {
    assertThat(
            dryRun(
                """
        a: A
        b: {needs: a, command: B}
        t: {ignore-errors: true, series: [b], command: T}
        """))
        .isEqualTo(
            """
        a failure ends only these steps, and is ignored
          a  jog.yml:2
          in   .
          $ A
          b  jog.yml:3
          $ B
        t  jog.yml:4
        $ T
          a failure is ignored
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, in order",
    "2, false, together  2 at a time",
    "3, true, together  going on after a failure"
  })
  void aGroupShowsItsLimitAndOrder(int limit, boolean keepGoing, String title) {
    Step nothing = new Step.Series(List.of());
    List<Step.Group.Job> jobs =
        List.of(
            new Step.Group.Job("a", nothing, List.of()),
            new Step.Group.Job("b", nothing, List.of()),
            new Step.Group.Job("c", nothing, List.of(0, 1)));

    assertThat(render(new Step.Group(jobs, limit, keepGoing)))
        .isEqualTo(title + "\n• a\n• b\n• c  after a, b\n");
  }

  @Test
  void implicitVariablesAreSummarizedByOrigin() {
    Step step =
        run(
            "t",
            project.home(),
            EnvVar.implicit("PATH", "x", "node_modules/.bin"),
            EnvVar.implicit("npm_a", "x", "npm"),
            EnvVar.implicit("npm_b", "x", "npm"),
            EnvVar.implicit("JOG_CALLERS", "x", "jog"));

    assertThat(render(step))
        .isEqualTo(
            """
        in   ~
        env  node_modules/.bin on PATH
        env  the variables that npm sets
        $ t
        """);
  }

  @Test
  void computedCodeIsMarked() {
    TaskCommand code = new TaskCommand.Computed(List.of("node"), "build()");

    assertThat(render(new Step.Run("t", Path.of("/"), List.of(), code, List.of())))
        .isEqualTo("in   /\ncode build()  computed when run\n");
  }

  @Test
  void aHeadingCanAlignItsLocation() {
    Task task =
        project.tasks("t: {description: \"Two\\nlines\", aliases: [u, v], command: T}").task("t");

    assertThat(text(PlanText.heading(task, project.host(), 15)))
        .isEqualTo("t     jog.yml:2\nTwo\nlines\nalso u, v\n");
  }
}
