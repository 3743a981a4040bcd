package jog.tui.panes;

import java.util.stream.IntStream;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.process.Signal;
import jog.core.exec.supervisor.JobState;
import jog.core.text.Scrollback;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.FuzzyFilter;
import jog.tui.widget.Layout;
import jog.tui.widget.TextField;
import jog.tui.widget.TextPage;

/**
 * The panes' state, and what each key does to it.
 *
 * @param bottom the number of the last line shown, or {@link #FOLLOWING}
 * @param inOutput whether up and down scroll, instead of selecting a task
 * @param typing whether keys go to the search field
 */
public record Panes(
    JobMonitor monitor,
    int selected,
    long bottom,
    boolean zoomed,
    boolean inOutput,
    TextField search,
    boolean typing)
    implements Page<Boolean> {
  static final long FOLLOWING = -1;

  public static Panes of(JobMonitor monitor) {
    return new Panes(monitor, 0, FOLLOWING, false, false, TextField.EMPTY, false);
  }

  Scrollback output() {
    return monitor.outputs().get(selected);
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
  public Transition<Boolean> update(KeyEvent input, Size size) {
    int page = Math.max(1, size.rows() - 4);
    if (monitor.group().isCancelled() || input.isCtrl("c")) {
      return new Transition.Done<>(true);
    } else if (typing) {
      return typed(input);
    } else if (input.isCtrl("du")) {
      return scrolled(input.isCtrl("d") ? page / 2 : -page / 2, page);
    }
    return switch (input.key()) {
      case UP, DOWN -> moved(input.movement(1), page);
      case PAGE_UP, PAGE_DOWN -> scrolled(input.movement(page), page);
      case SHIFT_UP, SHIFT_DOWN -> scrolled(input.key() == Key.SHIFT_UP ? -1 : 1, page);
      case HOME -> scrolled(Integer.MIN_VALUE, page);
      case END -> at(FOLLOWING);
      case TAB -> focused();
      case CTRL -> input.isCtrl("a") ? focused() : moved(input.movement(1), page);
      case ESCAPE -> new Panes(monitor, selected, FOLLOWING, false, false, TextField.EMPTY, false);
      case F1 -> keys();
      case TEXT -> letter(input.text(), page);
      default -> this;
    };
  }

  private Transition<Boolean> letter(String letter, int page) {
    switch (letter) {
      case "x", "X" ->
          monitor.group().stop(selected, letter.equals("X") ? Signal.KILL : Signal.TERM);
      case "r", "R" ->
          monitor.group().restart(selected, letter.equals("R") ? Signal.KILL : Signal.TERM);
      case "s" -> {
        if (monitor.group().statuses().get(selected).state() != JobState.RUNNING) {
          monitor.group().restart(selected, Signal.TERM);
        }
      }
      case "Q" ->
          IntStream.range(0, monitor.group().statuses().size())
              .forEach(index -> monitor.group().stop(index, Signal.KILL));
      default -> {}
    }
    return switch (letter) {
      case "q", "Q" -> new Transition.Done<>(true);
      case "j", "k" -> moved(letter.equals("j") ? 1 : -1, page);
      case "g" -> scrolled(Integer.MIN_VALUE, page);
      case "G", "r", "R", "s" -> at(FOLLOWING);
      case "f" -> at(bottom == FOLLOWING ? Math.max(0, output().end() - 1) : FOLLOWING);
      case "z" -> new Panes(monitor, selected, bottom, !zoomed, inOutput, search, false);
      case "/" -> new Panes(monitor, selected, bottom, zoomed, inOutput, TextField.EMPTY, true);
      case "n", "N" -> found(last() + (letter.equals("n") ? -1 : 1), letter.equals("n") ? -1 : 1);
      case "?", "p" -> keys();
      default -> this;
    };
  }

  private Panes typed(KeyEvent input) {
    return switch (input.key()) {
      case ESCAPE -> new Panes(monitor, selected, bottom, zoomed, inOutput, TextField.EMPTY, false);
      case ENTER ->
          new Panes(monitor, selected, bottom, zoomed, inOutput, search, false).found(last(), -1);
      default -> new Panes(monitor, selected, bottom, zoomed, inOutput, search.update(input), true);
    };
  }

  /** Goes to the nearest line that holds the search text. */
  private Panes found(long from, int direction) {
    String wanted = FuzzyFilter.folded(search.text());
    long end = output().end();
    for (long number = from;
        !wanted.isEmpty() && number >= output().first() && number < end;
        number += direction) {
      if (FuzzyFilter.folded(output().line(number).plain()).contains(wanted)) {
        return at(number);
      }
    }
    return this;
  }

  /** The number of the last line in sight. */
  long last() {
    return bottom == FOLLOWING ? output().end() - 1 : Math.max(bottom, output().first());
  }

  private Panes moved(int by, int page) {
    if (by == 0) {
      return this;
    }
    return inOutput || zoomed
        ? scrolled(by, page)
        : new Panes(
            monitor,
            Layout.moved(selected, by, monitor.group().statuses().size()),
            FOLLOWING,
            false,
            false,
            search,
            false);
  }

  private Panes scrolled(int by, int page) {
    long wanted = Math.max(last() + by, output().first() + page - 1);
    return at(wanted >= output().end() - 1 ? FOLLOWING : wanted);
  }

  private Panes at(long line) {
    return new Panes(monitor, selected, line, zoomed, inOutput, search, false);
  }

  private Panes focused() {
    return new Panes(monitor, selected, bottom, zoomed, !inOutput, search, false);
  }

  private Page<Boolean> keys() {
    return TextPage.ofKeys(
        this,
        "j k ↑ ↓",
        "select a task",
        "tab ctrl-a",
        "let those keys scroll, or select again",
        "ctrl-d ctrl-u",
        "scroll; also page up/down and shift-↑ ↓",
        "g G",
        "to the start, to the end",
        "f",
        "follow the output, or hold it",
        "/ n N",
        "search; an earlier match, a later one",
        "z",
        "zoom",
        "x X",
        "stop the task, kill it",
        "r R s",
        "restart it, kill and restart it, start it",
        "q Q",
        "stop all and leave, kill all and leave");
  }
}
