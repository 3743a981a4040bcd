package jog.core.exec.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import jog.core.testing.RecordingConnection;
import jog.core.testing.TestConsole;
import jog.core.text.Line;
import org.junit.jupiter.api.Test;

class PaneTest {
  private final Pane pane = new Pane(new Pane.Size(20, 5));
  private final Destination destination = pane.open("api", /* colour= */ true);
  private final RecordingConnection child = new RecordingConnection();

  private void write(String output) {
    byte[] bytes = output.getBytes(UTF_8);
    pane.write(bytes, bytes.length);
  }

  @Test
  void aChildLearnsTheSizeAtOnceAndAfterEachChange() {
    pane.connect(child);
    pane.resize(new Pane.Size(20, 5));
    pane.resize(new Pane.Size(30, 6));
    pane.disconnect(child);
    pane.resize(new Pane.Size(40, 7));
    assertThat(child.sizes()).containsExactly("20x5", "30x6");
  }

  @Test
  void onlyALineFeedFromAPseudoTerminalKeepsItsColumn() {
    destination.err().write("one\ntwo\n");
    pane.connect(child);
    write("a\nb\r\n");
    pane.disconnect(child);
    pane.fallBackToPipes();
    write("c\nd");
    assertThat(TestConsole.text(pane.tail(9))).isEqualTo("one\ntwo\na\n b\nc\nd\n");
  }

  @Test
  void keysAndAnswersGoToTheNewestChildThatStillRuns() {
    RecordingConnection newer = new RecordingConnection();
    pane.connect(child);
    pane.connect(newer);
    write("\033[5n");
    pane.sendKey("a");
    pane.disconnect(newer);
    pane.sendKey("b");
    assertThat(List.of(newer.sent(), child.sent())).containsExactly("\033[0na", "b");
  }

  @Test
  void aMessageAfterAChildsEndIsFreeOfItsModes() {
    pane.connect(child);
    write("old\r\n\033[?1049h\033[31mfull screen");
    pane.disconnect(child);
    destination.err().write("next\n");
    assertThat(pane.tail(9)).containsExactly(Line.of("old"), Line.of("next"));
  }

  @Test
  void aRestartGoesOnBelowAllText() {
    write("\033[31mone\r\ntwo\033[H");
    pane.open("api", /* colour= */ false);
    assertThat(TestConsole.text(pane.tail(9))).isEqualTo("one\ntwo\n\n── restarted ──\n");
    assertThat(pane.tail(1)).containsExactly(Line.of("── restarted ──"));
  }

  @Test
  void aListenerHearsOfOneChange() {
    AtomicInteger calls = new AtomicInteger();
    pane.onNextChange(calls::incrementAndGet);
    write("a");
    write("b");
    assertThat(calls).hasValue(1);
  }
}
