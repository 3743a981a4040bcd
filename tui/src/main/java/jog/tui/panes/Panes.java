package jog.tui.panes;

import java.util.List;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.process.Signal;
import jog.core.exec.supervisor.JobState;
import jog.core.text.Scrollback;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.KeyHint;
import jog.tui.widget.ListSelection;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * The state of the panes, and what each key does to it. Its result is always true.
 *
 * @param selected the index of the job whose output is shown
 * @param bottomLine the number of the last visible output line, or {@link #FOLLOWING}
 * @param zoomed whether the list of jobs is hidden
 * @param outputFocused whether up and down scroll the output instead of selecting a job
 * @param editingSearch whether keys go to the search field
 */
public record Panes(
    JobMonitor monitor,
    int selected,
    long bottomLine,
    boolean zoomed,
    boolean outputFocused,
    TextField search,
    boolean editingSearch)
    implements Page<Boolean> {
  /** The {@code bottomLine} while the view follows new output. */
  private static final long FOLLOWING = -1;

  private static final int EARLIER = -1;
  private static final int LATER = 1;
  private static final Transition<Boolean> CLOSED = new Transition.Done<>(true);

  private static final List<KeyHint> KEYS =
      List.of(
          new KeyHint("j k ↑ ↓", "select a task"),
          new KeyHint("tab ctrl-a", "let those keys scroll, or select again"),
          new KeyHint("ctrl-d ctrl-u", "scroll; also page up/down and shift-↑ ↓"),
          new KeyHint("g G", "to the start, to the end"),
          new KeyHint("f", "follow the output, or hold it"),
          new KeyHint("/ n N", "search; an earlier match, a later one"),
          new KeyHint("z", "zoom"),
          new KeyHint("x X", "stop the task, kill it"),
          new KeyHint("r R s", "restart it, kill and restart it, start it"),
          new KeyHint("q Q", "stop all and leave, kill all and leave"));

  public static Panes of(JobMonitor monitor) {
    return new Panes(
        monitor,
        0,
        FOLLOWING,
        /* zoomed= */ false,
        /* outputFocused= */ false,
        TextField.EMPTY,
        /* editingSearch= */ false);
  }

  Scrollback output() {
    return monitor.panes().get(selected).scrollback();
  }

  boolean isFollowing() {
    return bottomLine == FOLLOWING;
  }

  long lastVisibleLine() {
    return isFollowing() ? output().end() - 1 : Math.max(bottomLine, output().first());
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public Frame view(Size size) {
    return new PanesView(this, size).frame();
  }

  @Override
  public Transition<Boolean> update(KeyEvent event, Size size) {
    if (monitor.group().isCancelled() || event.isCtrl("c")) {
      return CLOSED;
    }
    if (editingSearch) {
      return editSearch(event);
    }
    int height = PanesView.bodyHeight(size);
    return switch (event.key()) {
      case UP, DOWN -> move(event.rowDelta(height), height);
      case PAGE_UP, PAGE_DOWN -> scroll(event.rowDelta(height), height);
      case SHIFT_UP -> scroll(-1, height);
      case SHIFT_DOWN -> scroll(1, height);
      case HOME -> scrollToStart(height);
      case END -> follow();
      case TAB -> withOutputFocused(!outputFocused);
      case ESCAPE -> of(monitor).withSelected(selected);
      case F1 -> TextPage.ofKeys(KEYS, this);
      case CTRL -> handleCtrl(event, height);
      case TEXT -> handleCharacter(event.text(), height);
      default -> this;
    };
  }

  private Panes handleCtrl(KeyEvent event, int height) {
    return switch (event.text()) {
      case "a" -> withOutputFocused(!outputFocused);
      case "d" -> scroll(height / 2, height);
      case "u" -> scroll(-height / 2, height);
      default -> move(event.rowDelta(height), height);
    };
  }

  private Transition<Boolean> handleCharacter(String character, int height) {
    return switch (character) {
      case "q" -> CLOSED;
      case "Q" -> killAll();
      case "x" -> stop(Signal.TERM);
      case "X" -> stop(Signal.KILL);
      case "r" -> restart(Signal.TERM);
      case "R" -> restart(Signal.KILL);
      case "s" -> isSelectedRunning() ? follow() : restart(Signal.TERM);
      case "j" -> move(1, height);
      case "k" -> move(-1, height);
      case "g" -> scrollToStart(height);
      case "G" -> follow();
      case "f" -> isFollowing() ? withBottomLine(Math.max(0, output().end() - 1)) : follow();
      case "z" -> withZoomed(!zoomed);
      case "/" -> withSearch(TextField.EMPTY).withEditingSearch(true);
      case "n" -> findMatch(lastVisibleLine() - 1, EARLIER);
      case "N" -> findMatch(lastVisibleLine() + 1, LATER);
      case "?", "p" -> TextPage.ofKeys(KEYS, this);
      default -> this;
    };
  }

  private boolean isSelectedRunning() {
    return monitor.group().statuses().get(selected).state() == JobState.RUNNING;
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
    int count = monitor.group().statuses().size();
    for (int index = 0; index < count; index++) {
      monitor.group().stop(index, Signal.KILL);
    }
    return CLOSED;
  }

  private Panes editSearch(KeyEvent event) {
    return switch (event.key()) {
      case ESCAPE -> withSearch(TextField.EMPTY).withEditingSearch(false);
      case ENTER -> withEditingSearch(false).findMatch(lastVisibleLine(), EARLIER);
      default -> withSearch(search.update(event));
    };
  }

  /** Scrolls to the nearest line that contains the search text, if there is one. */
  private Panes findMatch(long from, int direction) {
    String query = FuzzyFilter.foldCase(search.text());
    if (query.isEmpty()) {
      return this;
    }
    long end = output().end();
    for (long number = from; number >= output().first() && number < end; number += direction) {
      if (FuzzyFilter.foldCase(output().line(number).plain()).contains(query)) {
        return withBottomLine(number);
      }
    }
    return this;
  }

  /** Selects another job, or scrolls if the output has the focus. */
  private Panes move(int delta, int height) {
    if (delta == 0) {
      return this;
    }
    if (outputFocused || zoomed) {
      return scroll(delta, height);
    }
    return withSelected(ListSelection.move(selected, delta, monitor.group().statuses().size()))
        .follow();
  }

  /** Scrolls no higher than the first full page. Reaching the end resumes following. */
  private Panes scroll(int delta, int height) {
    long target = Math.max(lastVisibleLine() + delta, output().first() + height - 1);
    return target >= output().end() - 1 ? follow() : withBottomLine(target);
  }

  private Panes scrollToStart(int height) {
    return scroll(Integer.MIN_VALUE, height);
  }

  private Panes follow() {
    return withBottomLine(FOLLOWING);
  }

  private Panes withSelected(int selected) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }

  private Panes withBottomLine(long bottomLine) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }

  private Panes withZoomed(boolean zoomed) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }

  private Panes withOutputFocused(boolean outputFocused) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }

  private Panes withSearch(TextField search) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }

  private Panes withEditingSearch(boolean editingSearch) {
    return new Panes(monitor, selected, bottomLine, zoomed, outputFocused, search, editingSearch);
  }
}
