package jog.core.source.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a/**            ; a       ; a/.b
          ./a/*/          ; a/b     ; a/b/c
          **/b            ; x/y/b   ; ../b
          {a/b,c{1..3}}   ; c2      ; c4
          v{08..10}       ; v09     ; v9
          {a}             ; {a}     ; a
          a/!(b|c)        ; a/bc    ; a/c
          +(a|b)?(.js)    ; ab.js   ; abc
          [!a]?           ; bc      ; ac
          ../a/.*         ; ../a/.b ; a/.b
          """)
  void matchesOnePathAndNotTheOther(String glob, String match, String other) {
    List<FolderPattern> patterns = FolderPattern.parse(glob);
    assertThat(FolderPattern.anyMatches(patterns, FolderPattern.namesIn(match))).isTrue();
    assertThat(FolderPattern.anyMatches(patterns, FolderPattern.namesIn(other))).isFalse();
  }

  @Test
  void refusesAPatternThatExpandsWithoutBound() {
    for (String glob : List.of("{a,b}".repeat(40), "{1..999999999}", "!(a)".repeat(60))) {
      assertThatThrownBy(() -> FolderPattern.parse(glob))
          .hasMessageContaining("too many alternatives");
    }
  }
}
