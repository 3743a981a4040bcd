package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyEventTest {
  @ParameterizedTest
  @CsvSource({
    "UP,'',-1",
    "CTRL,p,-1",
    "CTRL,k,-1",
    "DOWN,'',1",
    "CTRL,n,1",
    "CTRL,j,1",
    "PAGE_UP,'',-7",
    "PAGE_DOWN,'',7",
    "TEXT,j,0",
    "CTRL,a,0"
  })
  void movementKeysGiveANumberOfRows(Key key, String text, int delta) {
    assertThat(new KeyEvent(key, text).rowDelta(7)).isEqualTo(delta);
  }

  @ParameterizedTest
  @CsvSource({
    "CTRL,c,true",
    "CTRL,g,true",
    "CTRL,q,true",
    "CTRL,d,false",
    "TEXT,q,false",
    "ESCAPE,'',false"
  })
  void threeCtrlKeysCancel(Key key, String text, boolean cancels) {
    assertThat(new KeyEvent(key, text).isCancel()).isEqualTo(cancels);
  }

  @Test
  void pastedTextIsNeverAShortcut() {
    assertThat(KeyEvent.typed("y").isTyped("yn")).isTrue();
    assertThat(new KeyEvent(Key.PASTE, "y").isTyped("yn")).isFalse();
  }
}
