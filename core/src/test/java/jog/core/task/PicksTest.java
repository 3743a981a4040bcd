package jog.core.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PicksTest {
  @Test
  void commasSeparateAndSpacesAroundThemDoNotCount() {
    assertThat(Picks.split(" a,b c , d,,")).containsExactly("a", "b c", "d");
    assertThat(Picks.split("")).isEmpty();
  }

  @Test
  void aBackslashEscapesOnlyWhatNeedsIt() {
    assertThat(Picks.split("a\\,b,\\ c\\ ,C:\\temp,d\\\\,e\\"))
        .containsExactly("a,b", " c ", "C:\\temp", "d\\", "e\\");
  }

  @Test
  void anyPicksAreReadBackUnchanged() {
    Random random = new Random(1);
    String alphabet = "a, \\'\n\t語";
    for (int round = 0; round < 2000; round++) {
      List<String> picks = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        StringBuilder pick = new StringBuilder();
        random
            .ints(1 + random.nextInt(4), 0, alphabet.length())
            .forEach(i -> pick.append(alphabet.charAt(i)));
        picks.add(pick.toString());
      }
      assertThat(Picks.split(Picks.join(picks))).isEqualTo(picks);
    }
  }
}
