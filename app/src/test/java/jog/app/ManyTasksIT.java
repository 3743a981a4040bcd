package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManyTasksIT {
  /** Ends only once its sibling has started, so the two must run at the same time. */
  private static final String RENDEZVOUS =
      "touch %s; until [ -e %s ]; do sleep 0.02; done; echo met";

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void selectsAsRunSDoes() {
    box.withPeer("npm-run-all2")
        .scripts(
            "b:z",
            "echo z",
            "b:a",
            "echo a",
            "b:a:deep",
            "echo deep",
            "t",
            "echo t",
            "fail",
            "exit 1");
    for (String items : List.of("'b:*' t", "b:a 'b:**'", "'t --x' t", "t fail b:z")) {
      CommandResult peer = box.sh("run-s --silent " + items.replace("t --x", "t -- --x"));
      CommandResult actual = box.sh("jog -s " + items);
      assertThat(actual.out()).as(items).isEqualTo(peer.out());
      assertThat(actual.status()).as(items).isEqualTo(peer.status());
    }
  }

  @Test
  void aFailureEndsAParallelRunAsUnderRunP() {
    box.withPeer("npm-run-all2")
        .scripts(
            "slow",
            "touch started; exec sleep 99",
            "fail",
            "exit 1",
            "late",
            "until [ -e started ]; do sleep 0.05; done; exit 1",
            "a",
            RENDEZVOUS.formatted("a", "b"),
            "b",
            RENDEZVOUS.formatted("b", "a"));
    assertThat(box.sh("jog -p slow fail").status()).isEqualTo(1);
    // run-p misses a process that starts while it ends the others, so this failure comes later.
    assertThat(box.sh("rm -f started; jog -p slow late").status())
        .isEqualTo(box.sh("rm started; run-p -s slow late").status())
        .isEqualTo(1);
    assertThat(box.sh("jog --output raw -p a b").ok())
        .isEqualTo(box.sh("rm a b; run-p -s a b").ok());
  }

  @Test
  void regexesMatchInFileOrderAndHooksRunOnce() {
    box.scripts(
        "build:b", "echo b", "prebuild:a", "echo pre", "build:a", "echo a", "x*", "echo star");
    assertThat(box.jog("/build:/", "--f").lines()).containsExactly("b --f", "pre", "a --f");
    assertThat(box.jog("-s", "x*", "build:b --own", "--", "c d").lines())
        .containsExactly("star c d", "b --own c d");
    assertThat(box.jog("/BUILD/i").refused()).contains("flags");
    assertThat(box.jog("-p", "nope:*").refused()).contains("no task matches");
    assertThat(box.jog("-s", "build:a", "--nope").refused()).contains("no flag");
  }

  @Test
  void dependenciesRunOnceEvenAcrossParallelTasks() {
    box.copy("scripts-examples/many");
    assertThat(box.jog("-s", "lint", "test").lines())
        .containsExactly("installed", "linted", "tested");
    assertThat(box.jog("--output", "raw", "release").lines())
        .startsWith("installed")
        .endsWith("cleaned up", "published --tag next")
        .hasSize(5);
    assertThat(box.jog("-n", "release").ok())
        .containsSubsequence(
            "together",
            "• lint",
            "echo installed",
            "• test",
            "runs once",
            "finally",
            "echo cleaned up",
            "publish");
  }

  @Test
  void dependenciesComeFromAnySourceAndACycleIsRefused() {
    box.scripts("n", "echo npm")
        .tasks(
            "a: {needs: [n, b], command: echo a}\nb: {needs: n, ignore-errors: true, command: 'false'}\nx: {needs: y}\ny: {series: [x]}\nz: {needs: [nope]}");
    assertThat(box.jog("a").lines()).containsExactly("npm", "a");
    assertThat(box.jog("x").refused()).contains("x → y → x");
    assertThat(box.jog("z").refused()).contains("jog.yml:6", "no task `nope`");
  }

  @Test
  void eachTaskKeepsItsOwnDefaultAndSetAnswersAll() {
    box.tasks(
        "a: {variables: {v: {default: 1}}, command: 'echo {{v}}'}\nb: {variables: {v: {default: 2}}, command: 'echo {{v}}'}");
    assertThat(box.sh("jog -s a b; jog --again; jog --set v=3 -s a b").lines())
        .containsExactly("1", "2", "1", "2", "3", "3");
  }

  @Test
  @OnEveryMachine
  void theFirstFailureStopsTheRestAndGivesTheStatus() {
    box.tasks(
        "slow: (sleep 99 & echo $! > pid); sleep 99\nbad: until [ -s pid ]; do sleep 0.02; done; exit 3\nlater: touch x");
    CommandResult result = box.jog("-j", "2", "-p", "slow", "bad", "later");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err())
        .containsPattern("slow +stopped")
        .containsPattern("bad +failed \\(3\\) +\\d")
        .containsPattern("later +not started");
    assertThat(box.isRunning("pid")).isFalse();
    assertThat(box.jog("-k", "-s", "bad", "later").status()).isEqualTo(3);
    assertThat(box.path("x")).exists();
  }

  @Test
  void parallelTasksPrintWholeLinesAndGetNoStandardInput() {
    box.tasks(
        "a: printf a; until [ -e x ]; do sleep 0.02; done; echo b; read v || printf '\\377 end'\nb: seq 999; touch x; echo e >&2");
    CommandResult result = box.sh("echo typed | jog -q -p a b");
    assertThat(result.lines()).contains("[a] ab", "[a] \uFFFD end", "[b] 999").hasSize(1001);
    assertThat(result.err()).isEqualTo("[b] e\n");
  }

  @Test
  void groupedOutputComesTaskByTask() {
    box.tasks(
        "a: seq 50000; "
            + RENDEZVOUS.formatted("a", "b")
            + "\nb: echo b; "
            + RENDEZVOUS.formatted("b", "a"));
    assertThat(box.jog("--output", "group", "-p", "a", "b").ok())
        .contains("50000\nmet\n", "b\nmet\n");
  }

  @Test
  void colourContinuesAfterALinesPrefix() {
    box.tasks("a: printf '\\033[31mone\\ntwo\\033[0m %s\\n' $FORCE_COLOR");
    assertThat(box.jog("--color", "always", "-p", "a").ok()).contains("\033[31mtwo\033[0m 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"prefix", "group"})
  void memoryStaysBoundedForAVeryLongLine(String output) {
    box.tasks("a: head -c 300000000 /dev/zero").env("JOG_JAVA_OPTS", "-Xmx24m");
    assertThat(Long.parseLong(box.sh("jog --output " + output + " -p a | wc -c").ok().strip()))
        .isBetween(300_000_000L, 300_010_000L);
  }

  @Test
  @OnEveryMachine
  void aClosedOrStalledReaderDoesNotHangJog() throws Exception {
    box.tasks("a: echo $$ > pid; yes\nb: sleep 99");
    assertThat(box.sh("jog -p a b | head -1").lines()).containsExactly("[a] y");
    RunningCommand stalled = box.start("sh", "-c", "rm pid; mkfifo f; exec jog -p a b 1<>f 2>&1");
    box.awaitFile("f");
    box.awaitFile("pid");
    assertThat(stalled.signal("TERM").end().status()).isEqualTo(143);
  }

  @ParameterizedTest
  @CsvSource({"TERM,-s,143", "HUP,-p,129", "TERM,-q,143"})
  @OnEveryMachine
  void aSignalEndsEveryDescendantAndFinallyStillRuns(String signal, String flag, int status)
      throws Exception {
    box.tasks(
        "a: {command: '(sleep 99 & echo $! > pid); echo up; sleep 99; true', finally: touch cleaned}");
    assertThat(box.startJog(flag, "a").awaitOutput("up").signal(signal).end().status())
        .isEqualTo(status);
    assertThat(box.isRunning("pid")).isFalse();
    assertThat(box.path("cleaned")).exists();
  }

  @Test
  @OnEveryMachine
  void aTaskThatIgnoresSigtermIsKilled() throws Exception {
    box.tasks("a: trap '' TERM; echo $$ > pid; echo up; sleep 99");
    assertThat(box.startJog("-p", "a").awaitOutput("up").signal("TERM").end().status())
        .isEqualTo(143);
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  @OnEveryMachine
  void ctrlCReachesEachChildOnceAndJogWaits() {
    box.tasks("a: {command: ./count a, finally: echo cleaned}\nb: ./count b\nc: touch x")
        .write(
            "count",
            "#!/bin/sh\ntrap 'n=$((n+1))' INT; sleep 99 & echo $! > $1; echo up; wait; until [ -e go ]; do sleep 0.02; done; echo count $n");
    Tmux terminal =
        box.terminal()
            .enter("jog -j 2 -p a b c && touch x")
            .await("[a] up")
            .await("[b] up")
            .press("C-c")
            .await("^C");
    box.write("go", "");
    assertThat(terminal.await("[a] count 1").await("[b] count 1").await("[a] cleaned").status())
        .isEqualTo(130);
    assertThat(box.path("x")).doesNotExist();
    assertThat(box.isRunning("a")).isFalse();
  }
}
