package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import jog.core.exec.process.ChildGuard;
import jog.core.exec.process.ChildProcess;
import jog.core.exec.process.ChildScreen;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.ProcessStartException;
import jog.core.exec.process.PtyOpener;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SystemProcessStarter;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on real pseudo-terminals. */
@Timeout(60)
class NativePtyTest {
  /** One child, and the screen that it prints to. */
  private static final class Child implements ChildScreen, ProcessListener {
    final ByteArrayOutputStream output = new ByteArrayOutputStream();
    final CompletableFuture<Integer> status = new CompletableFuture<>();
    final List<String> events = new CopyOnWriteArrayList<>();
    Connection connection;
    ChildProcess process;

    @Override
    public void connect(Connection opened) {
      events.add("connect");
      connection = opened;
      opened.resize(61, 17);
    }

    @Override
    public void disconnect(Connection closed) {
      events.add("disconnect");
    }

    @Override
    public void fallBackToPipes() {
      events.add("pipes");
    }

    @Override
    public synchronized boolean output(Channel channel, byte[] buffer, int length) {
      output.write(buffer, 0, length);
      notifyAll();
      return true;
    }

    @Override
    public void exited(int exitStatus) {
      status.complete(exitStatus);
    }

    @Override
    public void failed(Throwable failure) {
      status.completeExceptionally(failure);
    }

    String text() {
      return output.toString(UTF_8).replace("\r\n", "\n");
    }

    synchronized Child await(String text) throws InterruptedException {
      while (!text().contains(text)) {
        wait();
      }
      return this;
    }

    Child type(String keys) {
      connection.send(keys.getBytes(UTF_8));
      return this;
    }

    /** All the output of a child that succeeds. */
    String end() throws Exception {
      assertThat(status.get()).as(text()).isZero();
      return text();
    }
  }

  private final List<Child> children = new ArrayList<>();
  private PtyOpener ptys = new NativePtyOpener();
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @AfterEach
  void endChildren() {
    children.stream()
        .filter(child -> child.process.isTreeAlive())
        .forEach(child -> child.process.signal(Signal.KILL));
  }

  private Child start(String script) throws ProcessStartException {
    return start(List.of(), "sh", "-c", script);
  }

  private Child start(List<EnvVar> variables, String... words) throws ProcessStartException {
    Child child = new Child();
    Host host = project.host();
    child.process =
        new SystemProcessStarter(host, Optional.empty(), ptys, ChildGuard.none(host))
            .start(
                new Step.Run(
                    "a",
                    project.root(),
                    variables,
                    new TaskCommand.Program(List.of(words)),
                    List.of()),
                new ChildStreams(
                    ChildStreams.Input.EMPTY, ChildStreams.Output.MERGED, true, Optional.of(child)),
                child);
    children.add(child);
    return child;
  }

  @Test
  void aChildHasAControllingTerminalOfTheScreensSize() throws Exception {
    Child child = start("[ -t 0 ] && [ -t 1 ] && [ -t 2 ] && stty size </dev/tty; exit 7");
    assertThat(child.status.get()).isEqualTo(7);
    assertThat(child.text()).isEqualTo("17 61\n");
    assertThat(child.events).containsExactly("connect", "disconnect");
  }

  @Test
  void theEnvironmentDescribesThatTerminalAndKeepsTheTasksOwnVariables() throws Exception {
    project.env("TERM", "vt52");
    project.env("COLORTERM", "truecolor");
    project.env("COLUMNS", "200");
    project.env("LINES", "90");
    List<EnvVar> own =
        List.of(EnvVar.implicit("a.b", "it's $1", "test"), EnvVar.implicit("LINES", "5", "test"));
    assertThat(start(own, "env").end().lines())
        .contains("TERM=xterm-256color", "COLORTERM=truecolor", "LINES=5", "a.b=it's $1")
        .noneMatch(line -> line.matches("(COLUMNS|FORCE_COLOR|PYTHONUNBUFFERED|_jog_env)=.*"));
  }

  @Test
  void backspaceErasesAWholeCharacter() throws Exception {
    assertThat(start("head -n 1 | wc -c").type("aé\177\r").end()).endsWith("2\n");
  }

  @Test
  void aResizeSendsWinch() throws Exception {
    Child child = start("trap 'stty size; exit' WINCH; echo up; while :; do sleep 0.05; done");
    child.await("up").connection.resize(300, 40);
    child.await("40 300");
  }

  @Test
  void ctrlCInterruptsTheChild() throws Exception {
    assertThat(start("echo up; exec sleep 99").await("up").type("\003").status.get())
        .isEqualTo(130);
    Child handling = start("trap 'exit 5' INT; echo up; while :; do sleep 0.05; done");
    assertThat(handling.await("up").type("\003").status.get()).isEqualTo(5);
  }

  @Test
  void aPasteThatIsNotReadBlocksNeitherTheSenderNorCtrlC() throws Exception {
    Child child = start("stty -icanon -echo; echo up; exec sleep 99").await("up");
    assertThat(child.type("x".repeat(20 << 20)).type("\003").status.get()).isEqualTo(130);
  }

  @Test
  void aLargePasteArrivesWhole() throws Exception {
    Child child = start("stty -echo; echo up; wc -l").await("up");
    assertThat(child.type("line\r".repeat(100_000)).type("\004").end()).endsWith("100000\n");
  }

  @Test
  void ctrlZLeavesNothingStopped() throws Exception {
    assertThat(start("echo up; head -n 1").await("up").type("\032").type("x\r").end())
        .endsWith("x\n");
    Child stopsItself = start("stty raw; echo up; head -c 1; kill -STOP $$; echo resumed");
    stopsItself.await("up").type("\032").await("resumed");
  }

  @Test
  void signalsGiveTheUsualStatusesAndNoMessageOfAShell() throws Exception {
    for (Signal signal : List.of(Signal.INT, Signal.TERM, Signal.HUP, Signal.KILL)) {
      Child child = start("echo up; exec sleep 99").await("up");
      child.process.signal(signal);
      assertThat(child.status.get()).isEqualTo(signal.status());
      assertThat(child.text()).isEqualTo("up\n");
      assertThat(child.process.isTreeAlive()).isFalse();
    }
  }

  @Test
  void noOutputIsLostAtTheEnd() throws Exception {
    assertThat(start("seq 200000").end().lines()).hasSize(200_000);
  }

  @Test
  void aBackgroundProcessOutlivesItsParentAndGoesOnPrinting() throws Exception {
    Child child =
        start("(until [ -e go ]; do echo tick; sleep 0.01; done; echo late; exec sleep 99) &");
    child.end();
    project.write("go", "");
    assertThat(child.await("late").process.isTreeAlive()).isTrue();
    child.process.signal(Signal.TERM);
    child.process.awaitTermination();
    assertThat(child.process.isTreeAlive()).isFalse();
  }

  @Test
  void noDescriptorLeaksIntoJogOrAnotherChild() throws Exception {
    start("exec sleep 99");
    assertThat(start("for n in 3 4 5 6 7 8 9 $(seq 10 99); do [ -t $n ] && echo $n; done; :").end())
        .isEmpty();
    int before = new File("/dev/fd").list().length;
    for (int i = 0; i < 200; i++) {
      assertThat(start("echo " + i).end()).isEqualTo(i + "\n");
    }
    // The JDK closes the last children's pipes a moment later.
    assertThat(new File("/dev/fd").list().length).isLessThan(before + 10);
  }

  @Test
  void withNoPtyAChildGetsPipesAndTheScreenIsTold() throws Exception {
    ptys = PtyOpener.NONE;
    Child child = start("[ -t 1 ] || echo $FORCE_COLOR");
    assertThat(child.end()).isEqualTo("1\n");
    assertThat(child.events).containsExactly("pipes");
  }
}
