package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.tui.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MouseDecoderTest {
  private long now;
  private final MouseDecoder decoder = new MouseDecoder(() -> now);

  private Key click(String place, long afterMillis) {
    now += afterMillis;
    assertThat(decoder.decode("\033[<0;" + place + "M").key()).isEqualTo(Key.MOUSE_OTHER);
    return decoder.decode("\033[<0;" + place + "m").key();
  }

  @Test
  void aDoubleClickIsASecondOneSoonAndInTheSamePlace() {
    assertThat(
            List.of(
                click("5;5", 0),
                click("6;5", 300),
                click("6;5", 10),
                click("6;5", 500),
                click("6;6", 10)))
        .containsExactly(Key.CLICK, Key.DOUBLE_CLICK, Key.CLICK, Key.CLICK, Key.CLICK);
  }

  @Test
  void bothEncodingsCountFromZeroAndTypeNothing() {
    assertThat(Keys.decode("\033[<65;300;2M\033[M`!#\033[M #!\033[M##!"))
        .containsExactly(
            KeyEvent.mouse(Key.WHEEL_DOWN, 299, 1),
            KeyEvent.mouse(Key.WHEEL_UP, 0, 2),
            KeyEvent.of(Key.MOUSE_OTHER),
            KeyEvent.mouse(Key.CLICK, 2, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\033[<2;1;1M\033[<2;1;1m", "\033[<0;1;1m", "\033[<0;99999999999;1M", "\033[<;M"})
  void otherButtonsAndDamagedReportsAreNoClicks(String reports) {
    assertThat(Keys.decode(reports)).isNotEmpty().containsOnly(KeyEvent.of(Key.MOUSE_OTHER));
  }
}
