package jog.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import jog.core.problem.RefusalException;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunHistoryTest {
  private TestProject project;
  private RunHistory history;

  @BeforeEach
  void createHistory(@TempDir Path folder) {
    project = new TestProject(folder);
    history = new RunHistory(project.host(), project.root());
  }

  private LastRun command(String... arguments) {
    return new LastRun(arguments[0], project.root(), List.of(arguments));
  }

  private Path file(String name) {
    return StoreFolder.STATE.requireFile(
        project.host(), "runs/" + StoreFolder.fileNameFor(project.root()) + "/" + name);
  }

  private List<List<String>> arguments() {
    return history.read().stream().map(run -> run.command().arguments()).toList();
  }

  private void runShellCode(String shell, String script) throws Exception {
    String function = "run() {\n" + history.shellCode("t", List.of("t", "--")) + "}\n";
    Process process =
        new ProcessBuilder(shell, "-euc", function + script).redirectErrorStream(true).start();
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void givesRunsBackWholeAndTheLatestFirst() {
    LastRun odd = command("b", "", "tab\there", "line\nbreak", "\020t", "é\\n");
    history.add(1000, command("a"), Map.of("a.region", "e\tu"));
    history.add(2000, odd, Map.of());
    history.addStatus(1000, 3);
    assertThat(history.read())
        .containsExactly(
            new PastRun(2000, odd, Map.of(), OptionalInt.empty()),
            new PastRun(1000, command("a"), Map.of("a.region", "e\tu"), OptionalInt.of(3)));
  }

  @Test
  void theLogIsBoundedAndKeepsTheLatest() throws IOException {
    for (int i = 0; i < 1000; i++) {
      history.add(i, command("t", i + "x".repeat(200)), Map.of());
    }
    history.add(1000, command("huge", "x".repeat(100_000)), Map.of());
    assertThat(Files.size(file("log"))).isBetween(30_000L, 70_000L);
    assertThat(history.read().get(0).startMillis()).isEqualTo(999);
  }

  @Test
  void damagedLinesAndThoseOfANewerJogAreSkippedAndKept() throws IOException {
    history.add(1, command("a"), Map.of());
    String foreign =
        "jog-run 2\t5\tb\t/\t1\tb\t\njog-run 1\tx\tb\t/\t1\tb\t\njog-run 1\t6\tcut\t/\t3\tcut\t";
    Files.writeString(file("log"), foreign, StandardOpenOption.APPEND);
    history.add(7, command("lost"), Map.of());
    history.add(8, command("c"), Map.of());
    assertThat(arguments()).containsExactly(List.of("c"), List.of("a"));
    assertThat(file("log")).content().contains(foreign);
  }

  @Test
  void whatLooksSecretNeverReachesTheFile() {
    history.add(
        1,
        command("login", "me", "hunter2"),
        Map.of("login.user", "me", "login.api_token", "hunter2"));
    history.add(
        2,
        command("db", "--set", "url=pg://me:hunter2@host"),
        Map.of("db.url", "pg://me:hunter2@host"));
    assertThat(file("log")).content().doesNotContain("hunter2");
    assertThat(history.read().get(1).answers()).isEqualTo(Map.of("login.user", "me"));
    assertThatThrownBy(() -> history.read().get(0).repeatableCommand())
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("looked like a secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void aShellKeepsItsLatestHundredRunsInOrder(String shell) throws Exception {
    history.add(1, command("a"), Map.of());
    runShellCode(
        shell,
        "i=0; while [ $i -lt 130 ]; do run \"long number $i\" 'b\\n'; i=$((i + 1)); done; run");
    assertThat(arguments())
        .hasSize(101)
        .startsWith(List.of("t", "--"), List.of("t", "--", "long number 129", "b\\n"))
        .endsWith(List.of("t", "--", "long number 31", "b\\n"), List.of("a"));
    assertThat(history.read().get(0).startMillis())
        .isEqualTo(Files.getLastModifiedTime(file("30")).toMillis());
  }

  @Test
  void aShellTakesNoCodeFromItsCounterAndIsSilentWithoutAFolder() throws Exception {
    runShellCode("bash", "run a");
    history.add(1, command("a"), Map.of());
    Files.writeString(file("next"), "x[$(echo ran >&2)]\n");
    runShellCode("bash", "run b");
    assertThat(arguments()).containsExactly(List.of("t", "--", "b"), List.of("a"));
  }

  @Test
  void anUnwritableHomeStopsNothing() {
    project.write("~/.local", "a file");
    history.add(1, command("a"), Map.of());
    assertThat(history.read()).isEmpty();
  }
}
