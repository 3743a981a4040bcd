package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFunctionsTest {
  private final FakeScriptSession session;

  TextFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          sprint('a', 1, 2, 'b', 'c')                          => a1 2bc
          dump(sprintln('a', 1, {b: [2]}.b))                   => "a 1 [2]\\n"
          sprintf('%d|%5d|%-5d|%05d|%05d', 1, 2, 3, 4, -5)     => 1|    2|3    |00004|-0005
          sprintf('%+d|%+d|%+04d|%+s', 1, -1, 2, 'a')          => +1|-1|+002|a
          sprintf('%b|%o|%x|%X|%x|%c', 5, 8, 255, 255, 'hi', 65) => 101|10|ff|FF|6869|A
          sprintf('%f|%.2f|%6.1f|%e', 1.5, 3.14159, 2, 1500)   => 1.500000|3.14|   2.0|1.500000e+03
          sprintf('%s|%.2s|%3s|%q|%v', '$1', 'abc', 'a', 'b', true) => $1|ab|  a|"b"|true
          sprintf('100%%|%d')                                  => 100%|%!d(MISSING)
          """)
  void formatsAsGoDoes(String expression, String result) {
    assertThat(session.evaluate(expression)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          [trim(' a '), trimwhitespace('\\t b c\\r\\n')]           => ["a","b c"]
          [defined(), defined(null), defined(undefined), defined(0)] => [false,false,false,true]
          [atoi('12') + 1, itoa(3.7)]                              => [13,"3"]
          atoi('x')                                                => atoi: For input string: "x"
          bintoints('11000000000000001')                           => [32769,1]
          [regexp_match('abc', 'b'), regexp_match('abc', '^b')]    => [true,false]
          regexp_match_all('a1b22', '[0-9]+')                      => ["1","22"]
          regexp_replace('ab ab', '(a)(b)', '${2}$1')              => ba ba
          regexp_replace('ab', '(?P<x>a)', '[${x}$x]')             => [aa]b
          regexp_replace('a', '(a)|(b)', '[$2$3$$\\\\]')           => [$\\]
          """)
  void convertsAndSearchesText(String expression, String result) {
    assertThat(session.evaluate(expression)).isEqualTo(result);
  }
}
