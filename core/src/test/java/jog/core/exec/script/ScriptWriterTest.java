package jog.core.exec.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jog.core.plan.Plan;
import jog.core.plan.Step;
import jog.core.report.RunMessages;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts are checked by running them in a real shell. */
class ScriptWriterTest {
  private record Result(String output, int status) {}

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String script(Step step) {
    return ScriptWriter.write(
        step,
        project.host(),
        project.root(),
        TestConsole.piped().console().err(),
        new RunMessages(false, ""));
  }

  private Result runScript(String script) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder("sh", "-c", script)
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .start();
    return new Result(new String(shell.getInputStream().readAllBytes(), UTF_8), shell.waitFor());
  }

  private Result run(String tasks, String name) throws IOException, InterruptedException {
    return runScript(script(project.tasks(tasks).plan(name).step()));
  }

  @Test
  void theLastCommandReplacesTheShell() throws Exception {
    String script =
        script(project.tasks("n: 'true'\na: {needs: n, command: 'echo $$'}").plan("a").step());
    List<String> lines = runScript("echo $$\n" + script).output().lines().toList();
    assertThat(lines).containsExactly(lines.get(0), "n $ true", "a $ echo $$", lines.get(0));
  }

  @Test
  void eachCommandHasItsOwnFolderAndEnvironment() throws Exception {
    project.write("sub/file", "");
    Result result =
        run(
            """
        n: {directory: sub, env: {A: "x y", not.a.name: z}, shell: bash, command: 'echo "${PWD##*/} $A $(printenv not.a.name)"'}
        a: {needs: n, message: Hello, command: 'echo "${PWD##*/} [$A]"'}""",
            "a");
    assertThat(result.output().lines().filter(line -> !line.contains(" $ ")))
        .containsExactly("sub x y z", "Hello", "project []");
  }

  @Test
  void aMissingFolderOrProgramFailsAsInAShell() throws Exception {
    assertThat(run("a: {directory: gone, command: 'true'}", "a"))
        .isEqualTo(
            new Result(
                "a $ true\njog: error: there is no folder " + project.path("gone") + "\n", 2));
    assertThat(run("a: {shell: sh, command: no-such-program}", "a"))
        .isEqualTo(
            new Result("a $ no-such-program\njog: no-such-program: command not found\n", 127));
  }

  @Test
  void aTaskWhoseDependencyFailedEarlierSaysSoAndFails() throws Exception {
    assertThat(
            run(
                """
        build: exit 3
        try: {ignore-errors: true, series: [build]}
        ship: {needs: build, command: echo SHIPPED}
        all: {series: [try, ship]}""",
                "all"))
        .isEqualTo(
            new Result("build $ exit 3\njog: ship did not run: it needs build, which failed\n", 3));
  }

  @Test
  void aFileConditionIsTestedAtItsTurn() throws Exception {
    assertThat(
            run(
                """
        make: touch made
        has: {when: {exists: made}, command: 'true'}
        lacks: {unless: {exists: made}, command: exit 9}
        here: {when: {env: HOME}, command: 'true'}
        never: {when: {os: windows}, command: exit 9}
        all: {series: [make, has, lacks, here, never]}""",
                "all"))
        .isEqualTo(
            new Result(
                "make $ touch made\nhas $ true\nlacks skipped: not when made exists\nhere $ true\nnever skipped: only when the OS is windows\n",
                0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDependencyRunsOnceWhetherOrNotAConditionSkippedItsFirstPlace(boolean exists)
      throws Exception {
    if (exists) {
      project.write("flag", "");
    }
    Result result =
        run(
            """
        n: 'true'
        maybe: {when: {exists: flag}, series: [n]}
        a: {needs: n, command: 'true'}
        all: {series: [maybe, a]}""",
            "all");
    assertThat(result)
        .isEqualTo(
            new Result(
                (exists ? "" : "maybe skipped: only when flag exists\n") + "n $ true\na $ true\n",
                0));
  }

  @Test
  void ctrlCStartsNoFurtherCommandEvenWhereFailuresAreIgnored() throws Exception {
    String script =
        script(
            project
                .tasks(
                    "a: kill -s INT $SCRIPT\nb: echo no\nall: {ignore-errors: true, series: [a, b]}")
                .plan("all")
                .step());
    assertThat(runScript("export SCRIPT=$$\n" + script))
        .isEqualTo(new Result("a $ kill -s INT $SCRIPT\n", 130));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel: [b]", "command: b, finally: b"})
  void whatNeedsTheSupervisorIsNeverWritten(String keys) {
    Plan plan = project.tasks("b: 'true'\na: {" + keys + "}").plan("a");
    assertThat(plan.needsSupervisor()).isTrue();
    assertThatThrownBy(() -> script(plan.step())).isInstanceOf(IllegalArgumentException.class);
  }
}
