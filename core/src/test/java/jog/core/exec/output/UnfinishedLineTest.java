package jog.core.exec.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import jog.core.text.Line;
import jog.core.text.Printer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnfinishedLineTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final Printer out = new Printer(screen, true, true);
  private final Printer err = new Printer(screen, true, true).sharingLinesWith(out);
  private final PrefixedOutputStream a = new PrefixedOutputStream(out, Line.of("a> "));
  private final PrefixedOutputStream b = new PrefixedOutputStream(err, Line.of("b> "));

  private static void writeAndPause(PrefixedOutputStream stream, String text) throws IOException {
    stream.write(text.getBytes(UTF_8));
    stream.showUnfinishedLine();
  }

  private String shown() {
    return screen.toString(UTF_8);
  }

  private void awaitShown(String text) {
    while (!shown().equals(text) && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(5_000_000);
    }
  }

  @Test
  void aPromptShowsByItselfAlsoThroughTwoLabels() throws IOException {
    PrefixedOutputStream inner =
        new PrefixedOutputStream(new Printer(a, false, false), Line.of("inner> "));
    inner.write("Name? ".getBytes(UTF_8));
    awaitShown("a> inner> Name? ");
    inner.write("x".getBytes(UTF_8));
    awaitShown("a> inner> Name? x");
  }

  @Test
  void pausesChangeNoByteWhereNobodyElseWrites() throws IOException {
    ByteArrayOutputStream unpaused = new ByteArrayOutputStream();
    try (a;
        PrefixedOutputStream plain =
            new PrefixedOutputStream(new Printer(unpaused, true, true), Line.of("a> "))) {
      for (byte one : "é😀\033[31mred\nstill\033[0m\n\n1%\r2%\r\nlast".getBytes(UTF_8)) {
        plain.write(one);
        a.write(one);
        a.showUnfinishedLine();
      }
    }
    assertThat(shown()).isEqualTo(unpaused.toString(UTF_8));
  }

  @Test
  void anotherWriterEndsTheLineAndItsRestGetsALabel() throws IOException {
    writeAndPause(a, "one");
    writeAndPause(b, "two");
    writeAndPause(a, "three");
    err.withColour(false).print(Line.of("jog"));
    writeAndPause(a, "four\nfive\n");
    assertThat(shown()).isEqualTo("a> one\nb> two\na> three\njog\na> four\na> five\n");
  }

  @Test
  void aLineThatWasEndedForItIsNotEndedAgain() throws IOException {
    writeAndPause(a, "one");
    writeAndPause(b, "two");
    writeAndPause(a, "\r\n");
    err.print(Line.of("jog"));
    b.close();
    assertThat(shown()).isEqualTo("a> one\nb> two\njog\n");
  }

  @Test
  void aColourStaysWithItsOwnJob() throws IOException {
    writeAndPause(a, "\033[31mred");
    writeAndPause(b, "plain\n");
    writeAndPause(a, "more\033[0m\n");
    assertThat(shown()).isEqualTo("a> \033[31mred\033[0m\nb> plain\na> \033[31mmore\033[0m\n");
  }

  @Test
  void aStreamThatLeadsElsewhereEndsNoLine() throws IOException {
    writeAndPause(a, "one");
    new Printer(new ByteArrayOutputStream(), false, false).print(Line.of("jog"));
    out.write("");
    writeAndPause(a, "two\n");
    assertThat(shown()).isEqualTo("a> onetwo\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"é", "語", "😀", "\033[38;5;9m", "\033(B", "\033]0;é\007", "\033]8;;x\033\\"})
  void aCharacterOrSequenceIsNeverSplit(String unit) {
    byte[] bytes = ("x" + unit).getBytes(UTF_8);
    for (int to = 1; to < bytes.length; to++) {
      assertThat(UnfinishedLine.showableEnd(bytes, 0, to)).isEqualTo(1);
    }
    assertThat(UnfinishedLine.showableEnd(bytes, 0, bytes.length)).isEqualTo(bytes.length);
  }

  @Test
  void sequencesAloneGetNoLabel() throws IOException {
    writeAndPause(a, "done\n\033[?25h");
    assertThat(shown()).isEqualTo("a> done\n");
  }

  @Test
  void aFullBufferIsNoPrompt() throws IOException {
    assertThat(UnfinishedLine.pauseMillisAfter(8191).orElseThrow())
        .isGreaterThan(UnfinishedLine.pauseMillisAfter(6).orElseThrow());
    a.write("x".repeat(4096).getBytes(UTF_8));
    b.write("?".getBytes(UTF_8));
    awaitShown("b> ?");
    b.write("?".getBytes(UTF_8));
    awaitShown("b> ??");
  }
}
