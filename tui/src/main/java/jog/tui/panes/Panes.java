package jog.tui.panes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.emulator.MouseReport;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.exec.process.Signal;
import jog.core.exec.supervisor.JobStatus;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.KeyHint;
import jog.tui.widget.ListSelection;
import jog.tui.widget.NoticePage;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * The state of the panes, and what each key does to it. Its result is always true.
 *
 * @param selected the index of the job whose output is shown
 * @param anchor empty while the view follows new output
 * @param zoomed whether the list of jobs is hidden
 * @param outputFocused whether up and down scroll the output instead of selecting a job
 */
public record Panes(
    JobMonitor monitor,
    int selected,
    Optional<Viewport.Anchor> anchor,
    boolean zoomed,
    boolean outputFocused,
    TextField search,
    Mode mode)
    implements Page<Boolean> {
  /** Where keys go. */
  enum Mode {
    COMMANDS,
    SEARCH,
    /** To the selected job. It lasts through the job's end, so that no key becomes a command. */
    TYPING
  }

  private static final int ROWS_PER_WHEEL_TURN = 3;
  private static final Transition<Boolean> CLOSED = new Transition.Done<>(true);

  private static final List<KeyHint> KEYS =
      List.of(
          new KeyHint("j k ↑ ↓", "select a task"),
          new KeyHint("i", "type into the task, until ctrl-z"),
          new KeyHint("tab ctrl-a", "let j k ↑ ↓ scroll, or select again"),
          new KeyHint("ctrl-d ctrl-u", "scroll; also page up/down, shift-↑ ↓ and the wheel"),
          new KeyHint("g G", "to the start, to the end"),
          new KeyHint("f", "follow the output, or hold it"),
          new KeyHint("/ n N", "search; an earlier match, a later one"),
          new KeyHint("c", "copy the output"),
          new KeyHint("z", "zoom"),
          new KeyHint("x X", "stop the task, kill it"),
          new KeyHint("r R s", "restart it, kill and restart it, start it"),
          new KeyHint("q Q", "stop all and leave, kill all and leave"));

  public static Panes of(JobMonitor monitor) {
    return new Panes(
        monitor,
        0,
        Optional.empty(),
        /* zoomed= */ false,
        /* outputFocused= */ false,
        TextField.EMPTY,
        Mode.COMMANDS);
  }

  Pane pane() {
    return monitor.panes().get(selected);
  }

  <T> T inView(PanesLayout layout, Function<Viewport, T> reader) {
    return pane().read(lines -> reader.apply(new Viewport(lines, layout.height(), anchor)));
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public void onNextChange(Runnable redraw) {
    pane().onNextChange(redraw);
  }

  @Override
  public boolean takesRawInput() {
    return mode == Mode.TYPING;
  }

  /** Also gives each pane its size, so that a frame never shows one that does not fit. */
  @Override
  public Frame view(Size size) {
    PanesLayout layout = layout(size, zoomed);
    Pane.Size unzoomed = layout(size, /* zoomed= */ false).paneSize();
    for (int index = 0; index < monitor.panes().size(); index++) {
      monitor.panes().get(index).resize(index == selected ? layout.paneSize() : unzoomed);
    }
    return new PanesView(this, layout).frame();
  }

  private PanesLayout layout(Size size, boolean zoomed) {
    return PanesLayout.of(size, jobs().stream().map(JobStatus::label).toList(), zoomed);
  }

  @Override
  public Transition<Boolean> update(KeyEvent event, Size size) {
    if (monitor.group().isCancelled() || event.isCtrl("c")) {
      return CLOSED;
    }
    PanesLayout layout = layout(size, zoomed);
    return switch (mode) {
      case COMMANDS -> handleCommand(event, layout);
      case SEARCH -> editSearch(event, layout);
      case TYPING -> type(event, layout);
    };
  }

  private Transition<Boolean> handleCommand(KeyEvent event, PanesLayout layout) {
    return switch (event.key()) {
      case UP, DOWN -> move(event.rowDelta(1), layout);
      case PAGE_UP, PAGE_DOWN -> scroll(event.rowDelta(layout.height()), layout);
      case SHIFT_UP -> scroll(-1, layout);
      case SHIFT_DOWN -> scroll(1, layout);
      case WHEEL_UP, WHEEL_DOWN -> scroll(event.rowDelta(1) * ROWS_PER_WHEEL_TURN, layout);
      case CLICK, DOUBLE_CLICK -> click(event, layout);
      case HOME -> scrollToStart(layout);
      case END -> follow();
      case TAB -> withOutputFocused(!outputFocused);
      case ESCAPE -> of(monitor).withSelected(selected);
      case F1 -> TextPage.ofKeys(KEYS, this);
      case CTRL -> handleCtrl(event, layout);
      case TEXT -> handleCharacter(event.text(), layout);
      case PASTE -> warn("Press i first to paste into the task");
      default -> this;
    };
  }

  private Panes handleCtrl(KeyEvent event, PanesLayout layout) {
    return switch (event.text()) {
      case "a" -> withOutputFocused(!outputFocused);
      case "d" -> scroll(layout.height() / 2, layout);
      case "u" -> scroll(-layout.height() / 2, layout);
      default -> move(event.rowDelta(1), layout);
    };
  }

  private Transition<Boolean> handleCharacter(String character, PanesLayout layout) {
    return switch (character) {
      case "q" -> CLOSED;
      case "Q" -> killAll();
      case "x" -> stop(Signal.TERM);
      case "X" -> stop(Signal.KILL);
      case "r" -> restart(Signal.TERM);
      case "R" -> restart(Signal.KILL);
      case "s" -> isSelectedActive() ? follow() : restart(Signal.TERM);
      case "i" -> startTyping();
      case "c" -> copy(inView(layout, CopiedOutput::of));
      case "j" -> move(1, layout);
      case "k" -> move(-1, layout);
      case "g" -> scrollToStart(layout);
      case "G" -> follow();
      case "f" -> anchor.isEmpty() ? withAnchor(inView(layout, Viewport::held)) : follow();
      case "z" -> withZoomed(!zoomed);
      case "/" -> withSearch(TextField.EMPTY).withMode(Mode.SEARCH);
      case "n" -> findNextMatch(Viewport.EARLIER, "No earlier match", layout);
      case "N" -> findNextMatch(Viewport.LATER, "No later match", layout);
      case "?", "p" -> TextPage.ofKeys(KEYS, this);
      default -> this;
    };
  }

  private List<JobStatus> jobs() {
    return monitor.group().statuses();
  }

  private boolean isSelectedActive() {
    return jobs().get(selected).state().isActive();
  }

  private Panes stop(Signal signal) {
    monitor.group().stop(selected, signal);
    return this;
  }

  private Panes restart(Signal signal) {
    monitor.group().restart(selected, signal);
    return follow();
  }

  private Transition<Boolean> killAll() {
    int count = jobs().size();
    for (int index = 0; index < count; index++) {
      monitor.group().stop(index, Signal.KILL);
    }
    return CLOSED;
  }

  private Page<Boolean> startTyping() {
    if (pane().usesPipes()) {
      return warn("Cannot type: no pseudo-terminal could be opened, so the task has pipes");
    } else if (!isSelectedActive()) {
      return warn("Cannot type: the task is not running; s starts it");
    }
    return follow().withSearch(TextField.EMPTY).withMode(Mode.TYPING);
  }

  private Panes type(KeyEvent event, PanesLayout layout) {
    switch (event.key()) {
      case RAW -> {
        Optional<MouseReport> mouse = MouseReport.parse(event.text());
        if (mouse.isPresent()) {
          return forward(mouse.get(), layout);
        }
        pane().sendKey(event.text());
      }
      case PASTE -> pane().sendPaste(event.text());
      default -> {
        return event.isCtrl("z") ? withMode(Mode.COMMANDS) : this;
      }
    }
    return follow();
  }

  /** The wheel scrolls the pane if the job has no use for it. */
  private Panes forward(MouseReport report, PanesLayout layout) {
    Pane.Size size = layout.paneSize();
    int column = report.column() - layout.paneLeft();
    int row = report.row() - PanesLayout.TOP;
    MouseReport inPane =
        report.at(
            Math.max(0, Math.min(column, size.columns() - 1)),
            Math.max(0, Math.min(row, size.rows() - 1)));
    boolean isInside = inPane.column() == column && inPane.row() == row;
    // A drag may leave the pane, and must still end.
    boolean isForJob = anchor.isEmpty() && (isInside || report.isRelease() || report.isMotion());
    if ((isForJob && pane().sendMouse(inPane)) || !report.isWheel()) {
      return this;
    }
    boolean isUp = report.button() == MouseReport.WHEEL_UP;
    return scroll(isUp ? -ROWS_PER_WHEEL_TURN : ROWS_PER_WHEEL_TURN, layout);
  }

  private Panes click(KeyEvent event, PanesLayout layout) {
    int row = event.row() - PanesLayout.TOP;
    if (event.column() >= layout.listWidth() || row < 0 || row >= layout.height()) {
      return this;
    }
    int job = layout.jobAt(row, selected);
    return job < layout.jobCount() ? withSelected(job).withOutputFocused(false).follow() : this;
  }

  private Transition<Boolean> copy(CopiedOutput copied) {
    return copied.text().isEmpty()
        ? warn("Nothing to copy")
        : new Transition.Copy<>(copied.text(), new NoticePage<>(this, copied.notice()));
  }

  private Page<Boolean> warn(String text) {
    return new NoticePage<>(this, Line.of(text, Style.WARNING));
  }

  private Page<Boolean> editSearch(KeyEvent event, PanesLayout layout) {
    return switch (event.key()) {
      case ESCAPE -> withSearch(TextField.EMPTY).withMode(Mode.COMMANDS);
      case ENTER -> withMode(Mode.COMMANDS).findFirstMatch(layout);
      default -> withSearch(search.update(event));
    };
  }

  private Page<Boolean> findFirstMatch(PanesLayout layout) {
    Optional<Viewport.Anchor> match =
        findMatch(0, Viewport.EARLIER, layout).or(() -> findMatch(0, Viewport.LATER, layout));
    return showMatch(match, "No match for " + search.text());
  }

  private Page<Boolean> findNextMatch(int direction, String noMatch, PanesLayout layout) {
    return showMatch(findMatch(direction, direction, layout), noMatch);
  }

  private Optional<Viewport.Anchor> findMatch(int distance, int direction, PanesLayout layout) {
    return inView(layout, view -> view.found(search.text(), distance, direction));
  }

  private Page<Boolean> showMatch(Optional<Viewport.Anchor> match, String noMatch) {
    if (match.isPresent()) {
      return withAnchor(match);
    }
    return search.text().isEmpty() ? this : warn(noMatch);
  }

  /** Selects another job, or scrolls if the output has the focus. */
  private Panes move(int delta, PanesLayout layout) {
    if (delta == 0) {
      return this;
    }
    if (outputFocused || zoomed) {
      return scroll(delta, layout);
    }
    return withSelected(ListSelection.move(selected, delta, layout.jobCount())).follow();
  }

  private Panes scroll(int rows, PanesLayout layout) {
    return withAnchor(inView(layout, view -> view.scrolled(rows)));
  }

  private Panes scrollToStart(PanesLayout layout) {
    return scroll(Integer.MIN_VALUE, layout);
  }

  private Panes follow() {
    return anchor.isEmpty() ? this : withAnchor(Optional.empty());
  }

  private Panes withSelected(int selected) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }

  private Panes withAnchor(Optional<Viewport.Anchor> anchor) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }

  private Panes withZoomed(boolean zoomed) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }

  private Panes withOutputFocused(boolean outputFocused) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }

  private Panes withSearch(TextField search) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }

  private Panes withMode(Mode mode) {
    return new Panes(monitor, selected, anchor, zoomed, outputFocused, search, mode);
  }
}
