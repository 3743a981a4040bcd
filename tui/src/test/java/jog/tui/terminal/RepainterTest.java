package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.screen.TerminalScreen;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import jog.core.text.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RepainterTest {
  private record ChangingPage(AtomicReference<String> text, BlockingQueue<Runnable> redraws)
      implements Page<Boolean> {
    @Override
    public Transition<Boolean> update(KeyEvent event, Size size) {
      return this;
    }

    @Override
    public Frame view(Size size) {
      return Frame.withoutCursor(List.of(Line.of(text.get())));
    }

    @Override
    public boolean isLive() {
      return true;
    }

    @Override
    public void onNextChange(Runnable redraw) {
      redraws.add(redraw);
    }
  }

  @Test
  void paintsEachChangeWithoutAKeyOrATick() throws Exception {
    BlockingQueue<String> frames = new LinkedBlockingQueue<>();
    GlyphSubstitutes glyphs = new GlyphSubstitutes();
    LanternaTerminal canvas = new LanternaTerminal(frames::add, () -> new Size(9, 1), glyphs);
    TerminalScreen screen = new TerminalScreen(canvas);
    screen.startScreen();
    ChangingPage page = new ChangingPage(new AtomicReference<>("old"), new LinkedBlockingQueue<>());
    try (Repainter repainter =
        new Repainter(new Painter(screen, glyphs, /* useColour= */ true), canvas)) {
      repainter.show(page);
      for (String text : List.of("first", "SECOND")) {
        frames.clear();
        page.text().set(text);
        page.redraws().take().run();
        assertThat(frames.take()).contains(text);
      }
    }
  }
}
