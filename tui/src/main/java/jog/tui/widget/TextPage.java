package jog.tui.widget;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;

/** A page of text that the movement keys scroll. Any other key returns to {@code back}. */
public record TextPage<R>(
    String title, List<Line> text, int wrapIndent, int offset, Transition<R> back)
    implements Page<R> {
  private static final int KEYS_COLUMN_WIDTH = 14;
  private static final int WRAP_INDENT = 4;

  /** The header, the rule and the footer. */
  private static final int FIXED_ROWS = 3;

  public static <R> TextPage<R> of(String title, List<Line> text, Transition<R> back) {
    return new TextPage<>(title, text, WRAP_INDENT, 0, back);
  }

  /** A page that says why jog refused. */
  public static <R> TextPage<R> ofRefusal(
      String title, RefusalException refusal, Host host, Transition<R> back) {
    return of(title, ProblemText.of(refusal.problems(), host), back);
  }

  /** A help page that lists keys. */
  public static <R> TextPage<R> ofKeys(List<KeyHint> hints, Transition<R> back) {
    List<Line> lines = new ArrayList<>();
    for (KeyHint hint : hints) {
      lines.add(Line.of(hint.keys(), Style.BOLD).padded(KEYS_COLUMN_WIDTH).add(hint.action()));
    }
    return new TextPage<>("Keys", lines, KEYS_COLUMN_WIDTH, 0, back);
  }

  /** A live page behind this one still gets its ticks, since it may have to close. */
  @Override
  public boolean isLive() {
    return back instanceof Page<R> page && page.isLive();
  }

  @Override
  public Transition<R> update(KeyEvent event, Size size) {
    if (event.key() == Key.TICK && back instanceof Page<R> page) {
      Transition<R> next = page.update(event, size);
      return next instanceof Page<R> ? new TextPage<>(title, text, wrapIndent, offset, next) : next;
    }
    int delta = event.rowDelta(height(size));
    if (event.isClick() || event.key() == Key.MOUSE_OTHER) {
      return this;
    } else if (delta == 0) {
      // Ctrl-C is passed on, so that it quits instead of only closing this page.
      return event.isCancel() && back instanceof Page<R> page ? page.update(event, size) : back;
    }
    int maxOffset = wrappedText(size).size() - height(size);
    return new TextPage<>(
        title, text, wrapIndent, Math.max(0, Math.min(offset + delta, maxOffset)), back);
  }

  @Override
  public Frame view(Size size) {
    List<Line> lines = new ArrayList<>();
    lines.add(Layout.header(List.of(title), /* dryRun= */ false, "", size.columns()));
    lines.add(Layout.rule(size.columns()));
    lines.addAll(Layout.indentedWindow(wrappedText(size), offset, height(size)));
    lines.add(
        Layout.footer(
            size.columns(), List.of(new KeyHint("↑↓", "scroll"), new KeyHint("esc", "back"))));
    return Frame.withoutCursor(lines);
  }

  private List<Line> wrappedText(Size size) {
    return Layout.wrap(text, size.columns() - 2, wrapIndent, Integer.MAX_VALUE);
  }

  private static int height(Size size) {
    return Math.max(1, size.rows() - FIXED_ROWS);
  }
}
