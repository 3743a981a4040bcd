package jog.tui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListSelectionTest {
  @ParameterizedTest
  @CsvSource({"1,1,5,2", "4,1,5,0", "0,-1,5,4", "1,2,5,3", "4,2,5,4", "1,-3,5,0", "0,1,0,0"})
  void singleStepsWrapAroundAndLongerOnesStop(int selected, int delta, int count, int expected) {
    assertThat(ListSelection.move(selected, delta, count)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1,20,0", "10,20,8", "19,20,15", "2,3,0"})
  void theSelectionStaysNearTheMiddle(int selected, int count, int first) {
    assertThat(ListSelection.firstVisible(selected, count, 5)).isEqualTo(first);
  }
}
