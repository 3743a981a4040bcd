package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          Linux      | linux   | linux  | :
          Mac OS X   | macos   | darwin | :
          Windows 11 | windows | win32  | ;
          FreeBSD    | other   | unix   | :
          """)
  void isRecognisedFromJavasName(String name, String key, String nodeName, String separator) {
    Os os = Os.fromSystemName(name);
    assertThat(List.of(os.key(), os.nodeName(), os.pathSeparator()))
        .containsExactly(key, nodeName, separator);
  }
}
