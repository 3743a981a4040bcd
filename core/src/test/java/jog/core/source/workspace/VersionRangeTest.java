package jog.core.source.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ^1.2.3          ; 1.9.0         ; 2.0.0
          ^0.2.3          ; 0.2.9         ; 0.3.0
          ^0.0.3          ; 0.0.3         ; 0.0.4
          ~1.2            ; 1.2.9         ; 1.3.0
          1.x             ; v1.0.0+build  ; 2.0.0
          > 1.2           ; 1.3.0         ; 1.2.9
          <=1.2           ; 1.2.9         ; 1.3.0
          >=1 <2          ; 1.0.0         ; 2.0.0-rc.1
          1.0 - 1.2       ; 1.2.9         ; 1.3.0
          1.0.0 || 3      ; 3.1.0         ; 2.0.0
          *               ; 0.0.0         ; 1.0.0-beta
          ^1.0.0-beta.9   ; 1.0.0-beta.10 ; 1.0.1-beta.10
          >1.0.0-9        ; 1.0.0-alpha   ; 1.0.0-8
          """)
  void takesOneVersionAndNotTheOther(String range, String inside, String outside) {
    assertThat(VersionRange.satisfies(inside, range)).isTrue();
    assertThat(VersionRange.satisfies(outside, range)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"latest", "../lib", "github:a/b", "^", "99999999999999999999999"})
  void otherTextIsNoRange(String text) {
    assertThat(VersionRange.parse(text)).isEmpty();
  }
}
