package jog.core.exec.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.Signal;
import jog.core.plan.PlanOptions;
import jog.core.plan.Step;
import jog.core.report.RunMessages;
import jog.core.testing.FakeProcesses;
import jog.core.testing.SupervisedRun;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.text.Console;
import jog.core.text.Printer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleJobListenerTest {
  private static final ProcessListener.Channel OUT = ProcessListener.Channel.STDOUT;
  private static final ProcessListener.Channel ERR = ProcessListener.Channel.STDERR;

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project =
        new TestProject(folder).tasks("a: one\nlong: two\nx: echo x\nnested: {parallel: [a, x]}");
  }

  private SupervisedRun prepare(boolean parallel, String... names) {
    return new SupervisedRun(
        SupervisedRun.planOf(project, PlanOptions.DEFAULT, parallel, names), project.host());
  }

  @Test
  void parallelJobsGetWholeLabelledLinesOnTheirOwnStream() {
    SupervisedRun run = prepare(true, "a", "long").start();
    FakeProcesses.Child a = run.next("a");
    FakeProcesses.Child other = run.next("long");
    a.print(OUT, "fir");
    other.print(OUT, "second\n");
    a.print(OUT, "st\nunfinished");
    other.print(ERR, "oops\n");
    a.exit(0);
    other.exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("[long] second\n[a]    first\n[a]    unfinished\n");
    assertThat(run.err())
        .isEqualTo("[a]    $ one\n[long] $ two\n[long] oops\n✓ a     done\n✓ long  done\n");
    assertThat(a.streams())
        .isEqualTo(
            new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.BOTH_PIPED, false));
  }

  @Test
  void groupedOutputComesWhenItsJobEnds() {
    SupervisedRun run = prepare(true, "a", "long").style(OutputStyle.GROUP).quiet().start();
    FakeProcesses.Child a = run.next("a");
    FakeProcesses.Child other = run.next("long");
    a.print(OUT, "a1\n");
    other.print(OUT, "b1\n");
    a.print(OUT, "a2\n");
    other.exit(0);
    a.exit(0);
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo("b1\na1\na2\n");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "false, RAW, true, INHERITED",
    "true, RAW, false, INHERITED",
    "true, PREFIX, false, MERGED"
  })
  void onATerminalOnlyAJobThatRunsAloneGetsTheInput(
      boolean parallel, OutputStyle style, boolean input, ChildStreams.Output output) {
    SupervisedRun run = prepare(parallel, "a", "x").on(TestConsole.terminal()).style(style).start();
    FakeProcesses.Child a = run.next("a");
    a.exit(0);
    assertThat(run.status()).isZero();
    assertThat(a.streams())
        .isEqualTo(
            new ChildStreams(
                input ? ChildStreams.Input.INHERITED : ChildStreams.Input.EMPTY, output, false));
  }

  @Test
  void panesCollectOutputAndLeaveTheEndOfWhatFailed() {
    SupervisedRun run = prepare(true, "nested", "long").style(OutputStyle.PANES).start();
    JobMonitor monitor = run.panes().take().orElseThrow();
    FakeProcesses.Child a = run.next("a");
    run.next("long").exit(1);
    monitor.group().restart(1, Signal.TERM);
    FakeProcesses.Child again = run.next("long");
    again.print(OUT, "broken\n");
    again.exit(4);
    a.exit(0);
    monitor.group().close();

    assertThat(run.status()).isEqualTo(4);
    assertThat(TestConsole.text(monitor.panes().get(0).tail(9)))
        .startsWith("[a] $ one\n[x] $ echo x\n[x] x\n");
    assertThat(run.err())
        .isEqualTo(
            "── long ──\n$ two\n\n── restarted ──\n$ two\nbroken\n✓ nested  done\n✗ long    failed (4)\n");
    assertThat(run.panes().take()).isEmpty();
  }

  @Test
  void theRunEndsWhenNobodyReadsItsOutput() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    Console console =
        new Console(
            new Printer(closed, false, false),
            TestConsole.piped().console().err(),
            false,
            () -> 80);
    SupervisedRun run =
        prepare(true, "a", "long")
            .wrappingListener(
                unused ->
                    new ConsoleJobListener(
                        project.host(),
                        console,
                        new RunMessages(true, ""),
                        Optional.empty(),
                        Optional.empty()))
            .start();
    FakeProcesses.Child a = run.next("a");
    FakeProcesses.Child other = run.next("long");
    assertThat(a.print(OUT, "line\n")).isFalse();
    assertThat(run.status()).isEqualTo(141);
    assertThat(other.signals()).contains(Signal.PIPE);
  }

  @Test
  void capturedOutputIsPipedAlsoForRawJobs() {
    Destination captured =
        Destination.of(TestConsole.piped().console().capturing(new ByteArrayOutputStream()));
    assertThat(captured.streams())
        .isEqualTo(
            new ChildStreams(
                ChildStreams.Input.INHERITED, ChildStreams.Output.STDOUT_PIPED, false));
    assertThat(new RawOutput(new Step.Group(List.of(), 2, false), captured).open(0).streams())
        .isEqualTo(
            new ChildStreams(ChildStreams.Input.EMPTY, ChildStreams.Output.BOTH_PIPED, false));
  }

  @Test
  void stylesAreNamedInLowerCase() {
    assertThat(OutputStyle.fromKey("group")).isEqualTo(OutputStyle.GROUP);
    assertThatThrownBy(() -> OutputStyle.fromKey("GROUP"))
        .hasMessage("`--output` takes prefix, group, raw or panes");
  }
}
