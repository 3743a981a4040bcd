package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.OnEveryMachine;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What runs after a failure or a signal, through the real launcher. */
class DependenciesAndFailuresIT {
  private static final String BUILD_AND_SHIP =
      "build: exit 3\nship: {needs: build, command: echo SHIPPED}\n";

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void anIgnoredFailureStillStopsTheTasksThatNeedIt() {
    box.tasks(
        BUILD_AND_SHIP + "try: {ignore-errors: true, series: [build]}\nall: {series: [try, ship]}");
    for (String line : List.of("-s try ship", "all", "--time all")) {
      var result = box.sh("jog " + line);
      assertThat(result.status()).as(line).isEqualTo(3);
      assertThat(result.out()).as(line).isEmpty();
      assertThat(result.err())
          .as(line)
          .contains("jog: ship did not run: it needs build, which failed");
    }
  }

  @Test
  void ignoringATasksFailureDoesNotRunItWithoutItsNeeds() {
    box.tasks(BUILD_AND_SHIP + "try: {ignore-errors: true, series: [ship], command: echo after}");
    assertThat(box.jog("try").ok()).isEqualTo("after\n");
    assertThat(box.jog("--time", "try").ok()).isEqualTo("after\n");
  }

  @Test
  @OnEveryMachine
  void aCleanupSaysWhyItCannotRun() throws Exception {
    box.tasks(
        """
        setup: echo started; sleep 99
        clean: {needs: setup, command: echo cleaned}
        a: {needs: setup, command: echo a, finally: clean}""");
    var result = box.startJog("-q", "a").awaitOutput("started").signal("TERM").end();
    assertThat(result.status()).isEqualTo(143);
    assertThat(result.out()).isEqualTo("started\n");
    assertThat(result.err())
        .isEqualTo("jog: clean did not run: it needs setup, which was stopped\n");
  }

  @Test
  void aSessionsAnswersReachEveryTaskThatHasTheVariable() {
    box.tasks(
        """
        clean: {variables: {v: v}, command: "echo clean {{v}}"}
        a: {command: echo a, finally: clean}
        n: echo n
        other: {needs: n, command: echo other}""");
    assertThat(box.jog("--set", "v=1", "-c", "a; a | cat; other; echo shell").lines())
        .containsExactly("a", "clean 1", "a", "clean 1", "n", "other", "shell");
  }

  @Test
  void npsArgumentsThatTheShellCannotReadAreRefused() {
    box.write("package-scripts.yml", "scripts:\n  a: printf '[%s]'").env("EMPTY", "");
    var result = box.jog("--as", "nps", "a one (two");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("the shell could not expand `one (two`");
    assertThat(box.jog("--as", "nps", "a one \"$EMPTY\"").ok()).isEqualTo("[one][]");
  }

  @Test
  @OnEveryMachine
  void choicesComeWhenTheirCommandEnds() {
    box.tasks(
        "a: {variables: {v: {choices-from: 'sleep 99 & echo $! >pid; sleep 0.3; echo fetched | tr a-z A-Z'}}, command: 'echo got {{v}}'}");
    box.terminal().enter("jog a").await("FETCHED").press("Enter").awaitLine("got FETCHED");
    assertThat(box.isRunning("pid")).isTrue();
    box.sh("kill $(cat pid)").ok();
  }

  @Test
  void aBuiltInsOutputReachesAPipelineWithNoFile() {
    String token = box.jog("-c", ":jwt sign secret '{}'").ok();
    box.env("JOG_JAVA_OPTS", "-Xshare:auto -Djava.io.tmpdir=" + box.path("no-such-folder"));
    assertThat(box.jog("-c", ":jwt sign secret '{}' | cat").ok()).isEqualTo(token);
    assertThat(box.jog("-c", ":jwt sign secret '{}' >out").ok()).isEmpty();
    assertThat(box.read("out")).isEqualTo(token);
  }
}
