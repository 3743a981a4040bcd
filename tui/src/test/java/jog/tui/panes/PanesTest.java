package jog.tui.panes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.END;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.HOME;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.PAGE_DOWN;
import static jog.tui.Keys.PAGE_UP;
import static jog.tui.Keys.SHIFT_DOWN;
import static jog.tui.Keys.SHIFT_UP;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.click;
import static jog.tui.Keys.ctrl;
import static jog.tui.Keys.paste;
import static jog.tui.Keys.wheelDown;
import static jog.tui.Keys.wheelUp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.emulator.Transcript;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.exec.process.Signal;
import jog.core.exec.supervisor.JobGroup;
import jog.core.exec.supervisor.JobState;
import jog.core.exec.supervisor.JobStatus;
import jog.core.plan.Step;
import jog.core.testing.RecordingConnection;
import jog.core.text.Style;
import jog.tui.PageDriver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanesTest {
  /** Three jobs in fixed states. It records what it is asked to do. */
  private static final class RecordingGroup implements JobGroup {
    final List<String> calls = new ArrayList<>();
    boolean cancelled;
    List<JobStatus> statuses =
        List.of(
            new JobStatus("api", JobState.RUNNING, 0, 2_000_000_000L),
            new JobStatus("lint", JobState.FAILED, 3, 5_000_000L),
            new JobStatus("e2e", JobState.WAITING, 0, 0));

    @Override
    public Step.Group definition() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isInteractive() {
      return true;
    }

    @Override
    public List<JobStatus> statuses() {
      return statuses;
    }

    @Override
    public void stop(int index, Signal signal) {
      calls.add("stop " + index + " " + signal);
    }

    @Override
    public void restart(int index, Signal signal) {
      calls.add("restart " + index + " " + signal);
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void close() {
      calls.add("close");
    }
  }

  private final RecordingGroup group = new RecordingGroup();
  private final List<Pane> panes =
      Stream.generate(() -> new Pane(new Pane.Size(28, 4))).limit(3).toList();

  /** Has four rows for output. */
  private final PageDriver<Boolean> screen =
      new PageDriver<>(Panes.of(new JobMonitor(group, panes)), 50, 8);

  @BeforeEach
  void printTwentyLines() {
    for (int i = 1; i <= 20; i++) {
      print(0, "line " + i);
    }
  }

  /** Leaves the cursor at the end of the line, so that the last row is not blank. */
  private void print(int job, String line) {
    write(job, (panes.get(job).read(Transcript::size) == 0 ? "" : "\r\n") + line);
  }

  private void write(int job, String output) {
    byte[] bytes = output.getBytes(UTF_8);
    panes.get(job).write(bytes, bytes.length);
  }

  private List<String> visibleOutput() {
    return screen.lines().subList(2, 6).stream()
        .map(line -> line.substring(line.indexOf('│') + 1).strip())
        .toList();
  }

  @Test
  void showsTheJobsBesideTheEndOfTheSelectedOutput() {
    assertThat(screen.text())
        .isEqualTo(
            """
         api  running                       · 1  ● 1  ✗ 1
         ──────────────────┬─────────────────────────────
         ▸ ● api      2.0s │ line 17
           ✗ lint      5ms │ line 18
           · e2e           │ line 19
                           │ line 20
         ──────────────────┴─────────────────────────────
         q leave  ? keys  i type  x stop  r restart
        """);
  }

  @ParameterizedTest(name = "[{index}]")
  @ValueSource(strings = {"j", DOWN, "\016", "kk", UP + UP, TAB + TAB + "j", "gj"})
  void selectingAJobShowsTheEndOfItsOutput(String keys) {
    print(1, "3 problems");
    assertThat(screen.send(keys).header())
        .startsWith("lint  failed (3)")
        .doesNotContain("G follows");
    assertThat(visibleOutput()).containsExactly("3 problems", "", "", "");
  }

  static List<Arguments> scrolls() {
    return List.of(
        arguments(SHIFT_UP, 19),
        arguments(SHIFT_UP + SHIFT_UP + SHIFT_DOWN, 19),
        arguments(ctrl('u'), 18),
        arguments(PAGE_UP, 16),
        arguments("g", 4),
        arguments(HOME + PAGE_UP, 4),
        arguments("g" + ctrl('d'), 6),
        arguments("g" + PAGE_DOWN, 8),
        arguments(TAB + "k", 19),
        arguments(ctrl('a') + UP, 19),
        arguments("zk", 19),
        arguments(wheelUp(30, 3), 17),
        arguments("g" + wheelDown(30, 3), 7),
        arguments("g" + ctrl('x') + LEFT + "w", 4));
  }

  @ParameterizedTest(name = "[{index}] to line {1}")
  @MethodSource
  void scrolls(String keys, int lastLine) {
    assertThat(screen.send(keys).header()).contains("line " + lastLine + " of 20; G follows");
    assertThat(visibleOutput()).startsWith("line " + (lastLine - 3)).endsWith("line " + lastLine);
  }

  @ParameterizedTest(name = "[{index}]")
  @ValueSource(strings = {"", "gG", "g" + END, "ff", SHIFT_UP + SHIFT_DOWN, "gr", "gs", "g" + ESC})
  void followsNewOutput(String keys) {
    screen.send(keys);
    print(0, "new");
    assertThat(screen.tick().page().isLive()).isTrue();
    assertThat(visibleOutput()).endsWith("new");
  }

  @Test
  void holdsItsPlaceWhileOutputArrives() {
    screen.send("f");
    print(0, "new");
    assertThat(visibleOutput()).endsWith("line 20");
  }

  @Test
  void showsTheOldestLinesOnceTheHeldOnesAreEvicted() {
    screen.send("g");
    for (int i = 1; i <= 10_000 + 4; i++) {
      write(0, "\r\nlater " + i);
    }
    assertThat(visibleOutput()).containsExactly("later 1", "later 2", "later 3", "later 4");
  }

  @Test
  void wrapsLongLinesAndKeepsTheirEndVisible() {
    print(0, "a".repeat(28 * 4) + "end");
    assertThat(visibleOutput())
        .containsExactly("a".repeat(28), "a".repeat(28), "a".repeat(28), "end");
  }

  @Test
  void zoomHidesTheJobsUntilEscWhichKeepsTheSelection() {
    print(1, "3 problems");
    assertThat(screen.send("jz").lines()).containsSequence(" " + "─".repeat(48), " 3 problems");
    assertThat(screen.send(ESC).text()).contains("▸ ✗ lint");
  }

  @Test
  void theDividerShowsThatTheOutputHasTheFocus() {
    assertThat(screen.styled(Style.ACCENT)).doesNotContain(" │ ");
    assertThat(screen.send(TAB).styled(Style.ACCENT)).contains(" │ ");
  }

  @Test
  void searchesBackwardsIgnoringCase() {
    assertThat(screen.send("/", "E 1", ENTER).header()).contains("line 19 of");
    assertThat(screen.footer()).doesNotContain("/ search");
    assertThat(screen.send("nn").header()).contains("line 17 of");
    assertThat(screen.send("N").header()).contains("line 18 of");
    assertThat(screen.send("NNN").header()).contains("line 19 of");
  }

  @Test
  void aSearchFromTheStartFindsALaterMatch() {
    assertThat(screen.send("g/line 15", ENTER).header()).contains("line 15 of");
  }

  @Test
  void aSearchSaysWhenItFindsNothing() {
    assertThat(screen.send("/absent", ENTER).footer()).isEqualTo("No match for absent");
    assertThat(screen.send("/line 15", ENTER, "n").footer()).isEqualTo("No earlier match");
    assertThat(screen.send("N").footer()).isEqualTo("No later match");
    assertThat(screen.header()).contains("line 15 of");
    assertThat(screen.send("/", ENTER, "n").footer()).contains("q leave");
  }

  @Test
  void aMatchNearTheTopStillFillsThePane() {
    screen.send("/", "line 2", ENTER, "nn");
    assertThat(visibleOutput()).containsExactly("line 1", "line 2", "line 3", "line 4");
  }

  @Test
  void highlightsEveryMatchWhileTyping() {
    print(0, "Error, error");
    assertThat(screen.send("/err").styled(Style.WARNING.with(Style.REVERSE_BIT)))
        .containsExactly("Err", "err");
  }

  @Test
  void lettersGoToTheSearchFieldUntilEscDiscardsIt() {
    String before = screen.text();
    assertThat(screen.send("/qx").footer()).isEqualTo("/ qx");
    assertThat(List.of(screen.frame().cursorColumn(), screen.frame().cursorRow()))
        .containsExactly(5, 7);
    assertThat(screen.send(ESC, "n").text()).isEqualTo(before);
    assertThat(group.calls).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "jx,stop 1 TERM",
    "jX,stop 1 KILL",
    "r,restart 0 TERM",
    "R,restart 0 KILL",
    "js,restart 1 TERM",
    "s,''"
  })
  void controlsTheSelectedJob(String keys, String call) {
    assertThat(screen.send(keys).isDone()).isFalse();
    assertThat(String.join(";", group.calls)).isEqualTo(call);
  }

  @ParameterizedTest(name = "[{index}]")
  @ValueSource(strings = {"q", "\003", "/\003", "?\003"})
  void leavingLetsTheCallerStopTheJobs(String keys) {
    assertThat(screen.send(keys).isDone()).isTrue();
    assertThat(group.calls).isEmpty();
  }

  @Test
  void capitalQKillsEveryJob() {
    assertThat(screen.send("Q").isDone()).isTrue();
    assertThat(group.calls).containsExactly("stop 0 KILL", "stop 1 KILL", "stop 2 KILL");
  }

  @Test
  void closesWhenASignalEndsTheGroup() {
    group.cancelled = true;
    assertThat(screen.tick().isDone()).isTrue();
  }

  @Test
  void aSignalAlsoClosesTheListOfKeys() {
    assertThat(screen.send("?").page().isLive()).isTrue();
    assertThat(screen.tick().header()).startsWith("Keys");
    group.cancelled = true;
    assertThat(screen.tick().isDone()).isTrue();
  }

  @ParameterizedTest(name = "[{index}]")
  @ValueSource(strings = {"?", "p", F1})
  void showsTheKeys(String key) {
    assertThat(screen.send(key).text()).contains("Keys", "select a task");
    assertThat(screen.send(ESC).header()).startsWith("api");
  }

  private RecordingConnection connect() {
    RecordingConnection child = new RecordingConnection();
    panes.get(0).connect(child);
    return child;
  }

  @Test
  void aTallListHasEachStateInWords() {
    group.statuses =
        List.of(
            new JobStatus("api", JobState.STARTING, 0, 2_000_000_000L, 2, "for port 80"),
            new JobStatus("db", JobState.READY, 0, 5_000_000L),
            new JobStatus("e2e", JobState.WAITING, 0, 0));
    assertThat(screen.text()).contains("▸ ◐ api ↻2   2.0s │");
    assertThat(new PageDriver<>(screen.page(), 50, 10).text())
        .startsWith(
            """
             api  starting ↻2  for port 80      · 1  ◐ 1  ◉ 1
             ──────────────────┬─────────────────────────────
             ▸ ◐ api      2.0s │ line 15
                 starting ↻2   │ line 16
               ◉ db        5ms │ line 17
                 ready         │ line 18
               · e2e           │ line 19
                 waiting       │ line 20
            """);
  }

  @Test
  void aClickSelectsAJob() {
    assertThat(screen.send(click(30, 3), click(5, 5), click(5, 0)).header()).startsWith("api");
    assertThat(screen.send(click(5, 3)).header()).startsWith("lint");
    assertThat(new PageDriver<>(screen.page(), 50, 10).send(click(5, 7)).header())
        .startsWith("e2e");
  }

  @Test
  void zoomResizesOnlyTheSelectedPaneAndKeepsTheHeldLine() {
    RecordingConnection child = connect();
    RecordingConnection hidden = new RecordingConnection();
    panes.get(1).connect(hidden);
    assertThat(screen.send(PAGE_UP, "z").lines().get(2)).isEqualTo(" line 13");
    screen.send("z").frame();
    assertThat(child.sizes()).containsExactly("28x4", "48x4", "28x4");
    assertThat(hidden.sizes()).containsExactly("28x4");
  }

  @Test
  void findsTextAcrossAWrapInsideAVeryLongLine() {
    print(0, "a".repeat(28 * 2 - 3) + "needle" + "b".repeat(28 * 9));
    screen.send("/needle", ENTER);
    assertThat(screen.styled(Style.WARNING.with(Style.REVERSE_BIT))).containsExactly("nee", "dle");
  }

  @ParameterizedTest(name = "[{index}]")
  @ValueSource(
      strings = {
        "qQxr?",
        "\003",
        "\0",
        "\b\177\r\n\t",
        ESC,
        ESC + ESC,
        ESC + "\r",
        "\033x",
        "\033[",
        "\033🚀",
        "\033[15;2~",
        F1,
        UP,
        "é🚀"
      })
  void typingSendsKeysAsTheTerminalSentThem(String keys) {
    RecordingConnection child = connect();
    assertThat(screen.send("i", keys).header()).startsWith("TYPING  api");
    assertThat(child.sent()).isEqualTo(keys);
    assertThat(group.calls).isEmpty();
  }

  @Test
  void typingShowsTheJobsCursorUntilCtrlZ() {
    RecordingConnection child = connect();
    assertThat(screen.send("gi").footer()).startsWith("ctrl-z stop typing");
    assertThat(List.of(screen.frame().cursorColumn(), screen.frame().cursorRow()))
        .containsExactly(28, 5);
    write(0, "\033[?25l");
    assertThat(screen.frame().hasCursor()).isFalse();
    assertThat(screen.send(ESC + ctrl('z') + "j").header()).startsWith("lint");
    assertThat(child.sent()).isEqualTo(ESC);
  }

  @Test
  void keysDoNotBecomeCommandsWhenTheJobEnds() {
    RecordingConnection child = connect();
    screen.send("i");
    panes.get(0).disconnect(child);
    group.statuses = List.of(group.statuses.get(1), group.statuses.get(1), group.statuses.get(2));
    assertThat(screen.send("qr\003").footer()).endsWith("lint has ended");
    assertThat(group.calls).isEmpty();
  }

  @Test
  void aPasteReachesTheJobOnlyWhileTyping() {
    RecordingConnection child = connect();
    assertThat(screen.send(paste("xq")).tick().footer()).startsWith("Press i first");
    screen.send("i", paste("a\r\032b"));
    write(0, "\033[?2004h");
    screen.send(paste("c"));
    assertThat(child.sent()).isEqualTo("a\r\032b" + paste("c"));
    assertThat(group.calls).isEmpty();
  }

  @Test
  void whileTypingTheMouseGoesToAJobThatHasAUseForIt() {
    RecordingConnection child = connect();
    assertThat(screen.send("i", click(30, 3), wheelUp(30, 3)).header()).contains("line 17 of");
    assertThat(screen.send("a").header()).doesNotContain("line");
    write(0, "\033[?1049h");
    screen.send(wheelUp(30, 3));
    write(0, "\033[?1000;1006h");
    screen.send(click(21, 2), wheelDown(30, 3), wheelDown(5, 3));
    assertThat(child.sent()).isEqualTo("a" + UP.repeat(3) + click(0, 0) + wheelDown(9, 1));
  }

  @Test
  void saysWhyItCannotType() {
    panes.get(0).fallBackToPipes();
    assertThat(screen.send("i").header()).contains("no terminal, only pipes");
    assertThat(screen.footer()).startsWith("Cannot type: no pseudo-terminal");
    assertThat(screen.send("ji").footer()).startsWith("Cannot type: the task is not running");
  }

  @Test
  void copiesWholeLinesWithoutStyles() {
    print(1, "\033[31m" + "a".repeat(40));
    print(1, "b");
    assertThat(screen.send("jc").tick().footer()).isEqualTo("✓ Copied 2 lines");
    assertThat(screen.send("jc").footer()).isEqualTo("Nothing to copy");
    assertThat(screen.copied()).containsExactly("a".repeat(40) + "\nb");
  }

  @Test
  void copiesWhatFitsAroundTheView() {
    for (int i = 0; i < 100; i++) {
      print(0, "x".repeat(999));
    }
    print(0, "last");
    assertThat(screen.send("c").footer()).startsWith("✓ Copied 74 of 121 lines");
    screen.send("gc");
    assertThat(screen.copied().get(0)).startsWith("xx").endsWith("last");
    assertThat(screen.copied().get(1)).startsWith("line 1\n").hasSizeBetween(73_000, 74_000);
  }
}
