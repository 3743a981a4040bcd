package jog.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyDecoder;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;

/** Sends keys to a page, follows its transitions and reads its frames. No terminal is involved. */
public final class PageDriver<R> {
  private final Size size;
  private final List<String> copied = new ArrayList<>();
  private Transition<R> current;

  public PageDriver(Transition<R> first, int columns, int rows) {
    size = new Size(columns, rows);
    current = first;
  }

  /** Sends each text, with a pause after it. */
  public PageDriver<R> send(String... texts) {
    for (String text : texts) {
      KeyDecoder keys = Keys.decoder(text);
      for (KeyEvent event = next(keys); event.key() != Key.TICK; event = next(keys)) {
        current = settle(page().update(event, size));
      }
    }
    return this;
  }

  private KeyEvent next(KeyDecoder keys) {
    return current instanceof Page<R> page && page.takesRawInput() ? keys.nextRaw() : keys.next();
  }

  /** Does what the terminal's owner would. */
  private Transition<R> settle(Transition<R> next) {
    if (next instanceof Transition.Copy<R> copy) {
      copied.add(copy.text());
      return copy.next();
    }
    return next instanceof Transition.OffScreen<R> offScreen ? offScreen.work().get() : next;
  }

  /** The texts that were put on the clipboard. */
  public List<String> copied() {
    return copied;
  }

  public PageDriver<R> tick() {
    current = page().update(KeyEvent.of(Key.TICK), size);
    return this;
  }

  public boolean isDone() {
    return current instanceof Transition.Done;
  }

  public Page<R> page() {
    assertThat(isDone()).as("the screen has closed").isFalse();
    return (Page<R>) current;
  }

  public R result() {
    assertThat(isDone()).as("the screen has closed").isTrue();
    return ((Transition.Done<R>) current).result();
  }

  public Frame frame() {
    return page().view(size);
  }

  /** The frame's lines, without styles and trailing spaces. */
  public List<String> lines() {
    return frame().lines().stream().map(line -> line.plain().stripTrailing()).toList();
  }

  public String text() {
    return String.join("\n", lines()) + "\n";
  }

  public String header() {
    return lines().get(0).strip();
  }

  public String footer() {
    List<String> lines = lines();
    return lines.get(lines.size() - 1).strip();
  }

  /** The pieces of text that have this style, in reading order. */
  public List<String> styled(Style style) {
    return frame().lines().stream()
        .flatMap(line -> line.spans().stream())
        .filter(span -> span.style().equals(style))
        .map(Line.Span::text)
        .toList();
  }
}
