package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import jog.core.plan.Step;
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;
import jog.core.testing.TestProject;
import jog.core.text.RawBytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, each very short. */
@Timeout(60)
class SystemProcessStarterTest {
  private static final ChildStreams PIPED =
      new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.BOTH_PIPED, false);

  /** Collects standard output by the line. */
  private static class Recorder implements ProcessListener {
    final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    final CompletableFuture<Integer> status = new CompletableFuture<>();

    @Override
    public boolean output(Channel channel, byte[] buffer, int length) {
      new String(buffer, 0, length, UTF_8)
          .lines()
          .forEach(line -> lines.add(channel == Channel.STDOUT ? line : "err " + line));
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
  }

  private final Recorder recorder = new Recorder();
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private Step.Run program(String... words) {
    return new Step.Run(
        "a",
        project.root(),
        List.of(EnvVar.implicit("OWN", "own", "test")),
        new TaskCommand.Program(List.of(words)),
        List.of());
  }

  private ChildProcess start(String script, ChildStreams streams, ProcessListener listener)
      throws ProcessStartException {
    return new SystemProcessStarter(project.host())
        .start(program("sh", "-c", script), streams, listener);
  }

  private static boolean isRunning(String pid) {
    return ProcessHandle.of(Long.parseLong(pid))
        .filter(ProcessTable.current()::isRunning)
        .isPresent();
  }

  @Test
  void aChildGetsItsFolderAndOnlyTheHostsEnvironment() throws Exception {
    project.env("FORCE_COLOR", "3");
    start(
        "cat; echo \"$PWD $HOME $OWN $FORCE_COLOR $CLICOLOR_FORCE\"; echo bad >&2; exit 4",
        new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.BOTH_PIPED, true),
        recorder);
    assertThat(recorder.status.get()).isEqualTo(4);
    assertThat(recorder.lines)
        .containsExactlyInAnyOrder(project.root() + " " + project.home() + " own 3 1", "err bad");
  }

  @Test
  void givenInputArrivesThroughAPipe() throws Exception {
    new SystemProcessStarter(
            project.host(),
            Optional.of("secret\n".getBytes(UTF_8)),
            PtyOpener.NONE,
            ChildGuard.none(project.host()))
        .start(
            program("sh", "-c", "[ -p /dev/stdin ] && cat"),
            new ChildStreams(ChildStreams.Input.INHERITED, ChildStreams.Output.MERGED, false),
            recorder);
    assertThat(recorder.status.get()).isZero();
    assertThat(recorder.lines).containsExactly("secret");
  }

  @Test
  void bytesThatAreNotTextReachTheProgram() throws Exception {
    String latin1 = RawBytes.decode(new byte[] {(byte) 0xE9});
    new SystemProcessStarter(project.host())
        .start(program("sh", "-c", "printf %s \"$0\" | od -An -tx1", latin1), PIPED, recorder);
    assertThat(recorder.lines.take().strip()).isEqualTo("e9");
  }

  @Test
  void whatCannotStartFailsAsInAShell() {
    project.write("plain", "");
    Step.Run elsewhere =
        new Step.Run("a", project.path("gone"), List.of(), program("true").command(), List.of());
    assertThat(
            Stream.of(program("just-not-here"), program("./plain"), elsewhere)
                .map(this::failureOf)
                .map(failure -> failure.status() + " " + failure.message()))
        .containsExactly(
            "127 jog: just-not-here: command not found",
            "126 jog: ./plain: permission denied",
            "2 jog: error: there is no folder " + project.path("gone"));
    assertThat(
            Stream.of("make", "task", "ngs")
                .map(name -> new StartFailure.ProgramNotFound(name).message()))
        .containsExactly(
            "jog: make: command not found. Install it to run this task.",
            "jog: task: command not found. Install Task from taskfile.dev.",
            "jog: ngs: command not found. Install NGS, the Next Generation Shell, from ngs-lang.org.");
  }

  private StartFailure failureOf(Step.Run run) {
    return catchThrowableOfType(
            ProcessStartException.class,
            () -> new SystemProcessStarter(project.host()).start(run, PIPED, recorder))
        .failure();
  }

  @Test
  void termEndsOrphansAndDescendantsInOtherGroups() throws Exception {
    ChildProcess child =
        start(
            "(sleep 99 & echo $!); setsid sh -c 'echo $$; exec sleep 99' & wait", PIPED, recorder);
    List<String> pids = List.of(recorder.lines.take(), recorder.lines.take());
    assertThat(pids).allMatch(SystemProcessStarterTest::isRunning);
    child.signal(Signal.TERM);
    assertThat(recorder.status.get()).isEqualTo(143);
    assertThat(pids).noneMatch(SystemProcessStarterTest::isRunning);
    assertThat(child.isTreeAlive()).isFalse();
  }

  @Test
  void inJogsOwnGroupOrphansAreFoundByTheirMarker() throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", "(sleep 99 & echo $!); exec sleep 99");
    builder.environment().put(ProcessTree.MARKER_VARIABLE, project.root().toString());
    Process process = builder.start();
    ChildProcess child =
        SystemProcess.watch(
            process,
            new ProcessTree.InSharedGroup(process, project.root().toString(), true),
            PIPED,
            false,
            recorder,
            ChildGuard.none(project.host()));
    String orphan = recorder.lines.take();
    // The terminal sends Ctrl-C to such a child itself, so the status is that of what follows.
    child.signal(Signal.INT);
    child.signal(Signal.KILL);
    assertThat(recorder.status.get()).isEqualTo(137);
    assertThat(isRunning(orphan)).isFalse();
  }

  @Test
  void theThirdInterruptBecomesTerm() throws Exception {
    ChildProcess child = start("trap '' INT; echo ready; exec sleep 99", PIPED, recorder);
    recorder.lines.take();
    child.signal(Signal.INT);
    child.signal(Signal.INT);
    assertThat(child.isRunning()).isTrue();
    child.signal(Signal.INT);
    assertThat(recorder.status.get()).isEqualTo(143);
  }

  @Test
  void anExceptionWhileReadingStopsTheChildAndIsReported() throws Exception {
    Recorder throwing =
        new Recorder() {
          @Override
          public boolean output(Channel channel, byte[] buffer, int length) {
            throw new IllegalStateException("boom");
          }
        };
    ChildProcess child = start("echo x; exec sleep 99", PIPED, throwing);
    assertThatThrownBy(throwing.status::get).hasRootCauseMessage("boom");
    assertThat(child.isTreeAlive()).isFalse();
  }

  @Test
  void whatAChildWithOpenInputLeavesBehindKeepsItsPipes() throws Exception {
    ChildProcess child =
        start(
            """
            exec 3<&0
            (
              for n in 1 2 3; do
                until [ -e go$n ]; do sleep 0.01; done
                echo a$n; echo b$n >&2
              done
              cat <&3; echo input ended
            ) &
            """,
            PIPED.keepingInputOpen(),
            recorder);
    assertThat(recorder.status.get()).isZero();
    // More than once, since the JDK would close a pipe only after the read that is under way.
    for (int n = 1; n <= 3; n++) {
      System.gc();
      project.write("go" + n, "");
      assertThat(List.of(recorder.lines.take(), recorder.lines.take()))
          .containsExactlyInAnyOrder("a" + n, "err b" + n);
    }
    assertThat(child.isTreeAlive()).isTrue();
    child.signal(Signal.TERM);
    child.awaitTermination();
    assertThat(recorder.lines).isEmpty();
  }

  @Test
  void aSurvivorThatNeverPausesDoesNotHoldUpTheEnd() throws Exception {
    for (String survivor : List.of("yes", "while echo x; do sleep 0.01; done")) {
      Recorder discarding =
          new Recorder() {
            @Override
            public boolean output(Channel channel, byte[] buffer, int length) {
              return true;
            }
          };
      ChildProcess child = start(survivor + " &", PIPED.keepingInputOpen(), discarding);
      assertThat(discarding.status.get()).isZero();
      assertThat(child.isTreeAlive()).isTrue();
      child.signal(Signal.TERM);
      child.awaitTermination();
    }
  }

  @Test
  void pythonIsToldNotToBufferUnlessTheUserHasChosen() throws Exception {
    start("echo $PYTHONUNBUFFERED", PIPED, recorder);
    assertThat(recorder.lines.take()).isEqualTo("1");
    project.env("PYTHONUNBUFFERED", "");
    start("echo \"($PYTHONUNBUFFERED)\"", PIPED, recorder);
    assertThat(recorder.lines.take()).isEqualTo("()");
  }

  @Test
  void aCaptureEndsWithItsCommandAndNotWithWhatThatLeftRunning() {
    // The second child makes the shell outlive the first read, which then blocks on the open pipe.
    CapturedCommand.Result result =
        CapturedCommand.start(
                project.host(), program("sh", "-c", "sleep 99 & echo $!; /bin/echo one >&2"))
            .await();
    String pid = result.output().strip();
    assertThat(isRunning(pid)).isTrue();
    ProcessHandle.of(Long.parseLong(pid)).ifPresent(ProcessHandle::destroyForcibly);
    assertThat(result.lastError()).isEqualTo("one");
  }

  @Test
  void aCaptureCanBeCancelled() {
    CapturedCommand command = CapturedCommand.start(project.host(), program("sleep", "99"));
    assertThat(command.poll(0)).isEmpty();
    command.cancel();
    assertThat(command.await().lastError()).isEqualTo("status 137");
  }

  @Test
  void aCaptureOfAMissingProgramSaysSo() {
    assertThat(CapturedCommand.start(project.host(), program("nope")).await())
        .isEqualTo(new CapturedCommand.Result(127, "", "jog: nope: command not found"));
  }
}
