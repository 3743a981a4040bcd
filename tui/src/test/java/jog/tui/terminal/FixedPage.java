package jog.tui.terminal;

import java.util.List;
import jog.core.text.Line;

/** Shows one frame, and closes with the first event that it receives. */
record FixedPage(Frame frame) implements Page<KeyEvent> {
  static FixedPage of(Line... lines) {
    return new FixedPage(Frame.withoutCursor(List.of(lines)));
  }

  @Override
  public Transition<KeyEvent> update(KeyEvent event, Size size) {
    return new Transition.Done<>(event);
  }

  @Override
  public Frame view(Size size) {
    return frame;
  }
}
