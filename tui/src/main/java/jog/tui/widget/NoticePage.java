package jog.tui.widget;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;

/** A page with a notice in place of its footer, until the next key. */
public record NoticePage<R>(Page<R> page, Line notice) implements Page<R> {
  /** Copies the text, and says so on the page. */
  public static <R> Transition<R> copying(String text, Page<R> page) {
    List<String> lines = text.lines().toList();
    String copied = lines.size() == 1 ? lines.get(0) : lines.size() + " lines";
    return new Transition.Copy<>(
        text, new NoticePage<>(page, Line.of("✓ Copied ", Style.SUCCESS).add(copied)));
  }

  @Override
  public Transition<R> update(KeyEvent event, Size size) {
    Transition<R> next = page.update(event, size);
    return event.key() == Key.TICK && next instanceof Page<R> ticked
        ? new NoticePage<>(ticked, notice)
        : next;
  }

  @Override
  public boolean isLive() {
    return page.isLive();
  }

  @Override
  public void onNextChange(Runnable redraw) {
    page.onNextChange(redraw);
  }

  @Override
  public Frame view(Size size) {
    Frame frame = page.view(size);
    List<Line> lines = new ArrayList<>(frame.lines());
    lines.set(lines.size() - 1, Layout.indent(notice));
    return new Frame(lines, frame.cursorColumn(), frame.cursorRow());
  }
}
