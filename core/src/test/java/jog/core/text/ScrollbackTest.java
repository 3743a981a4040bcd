package jog.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScrollbackTest {

  private final Scrollback scrollback = new Scrollback();

  @Test
  void joinsWritesAndShowsTheUnfinishedLine() {
    for (byte octet : "one\né\nthr".getBytes(UTF_8)) {
      scrollback.write(octet);
    }
    assertThat(scrollback.end()).isEqualTo(3);
    assertThat(scrollback.tail(2)).containsExactly(Line.of("é"), Line.of("thr"));
    assertThat(scrollback.line(4)).isEqualTo(Line.EMPTY);
  }

  @Test
  void aStyleContinuesOnTheNextLine() {
    write("\033[31ma\nb\n\033[mc\n");
    assertThat(scrollback.tail(9))
        .containsExactly(Line.of("a", Style.ERROR), Line.of("b", Style.ERROR), Line.of("c"));
  }

  @Test
  void keepsTheLastTenThousandLinesUnderTheirNumbers() {
    for (int i = 0; i < 10_002; i++) {
      write(i + "\n");
    }
    assertThat(scrollback.first()).isEqualTo(2);
    assertThat(scrollback.line(1)).isEqualTo(Line.EMPTY);
    assertThat(scrollback.line(2).plain()).isEqualTo("2");
    assertThat(scrollback.line(10_001).plain()).isEqualTo("10001");
  }

  @Test
  void splitsEndlessLinesAndKeepsAMegabyte() {
    write("x".repeat(130 * 8192) + "\n");
    assertThat(scrollback.first()).isEqualTo(2);
    assertThat(scrollback.end()).isEqualTo(130);
  }

  @Test
  void aProgressBarStaysOneLine() {
    for (int i = 0; i <= 3000; i++) {
      write("step " + i + "\r");
    }
    assertThat(scrollback.tail(9)).containsExactly(Line.of("step 3000"));
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    scrollback.write(bytes, 0, bytes.length);
  }
}
