package jog.tui.widget;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;

/** Text to read and scroll. Any other key goes back. */
public record TextPage<R>(String title, List<Line> text, int offset, Transition<R> back)
    implements Page<R> {
  /** A table of keys: each key, then what it does. */
  public static <R> TextPage<R> ofKeys(Transition<R> back, String... table) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < table.length; i += 2) {
      lines.add(Line.of(table[i], Style.BOLD).padded(16).add(table[i + 1]));
    }
    return new TextPage<>("Keys", lines, 0, back);
  }

  @Override
  public Transition<R> update(KeyEvent input, Size size) {
    int by = input.movement(height(size));
    if (by == 0) {
      return input.cancels() && back instanceof Page<R> page ? page.update(input, size) : back;
    }
    return new TextPage<>(
        title, text, Math.max(0, Math.min(offset + by, lines(size).size() - height(size))), back);
  }

  @Override
  public Frame view(Size size) {
    List<Line> lines =
        new ArrayList<>(
            List.of(
                Layout.header(List.of(title), false, "", size.columns()),
                Layout.rule(size.columns(), 0, "")));
    Layout.window(lines(size), offset, height(size))
        .forEach(line -> lines.add(Layout.indented(line)));
    lines.add(Layout.hints(size.columns(), List.of("↑↓ scroll", "esc back")));
    return Frame.of(lines);
  }

  private List<Line> lines(Size size) {
    return Layout.wrapped(text, size.columns() - 2, 4, Integer.MAX_VALUE);
  }

  private static int height(Size size) {
    return Math.max(1, size.rows() - 3);
  }
}
