package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayPathTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          /home/me/app     | /home/me/app    | /home/me | .
          /home/me/app/a/b | /home/me/app    | /home/me | a/b
          /home/me         | /home/me/app    | /home/me | ~
          /home/me/lib     | /home/me/app    | /home/me | ~/lib
          /srv/project/b   | /srv/project/a  | /home/me | ../b
          /etc/x           | /srv/project/a  | /home/me | /etc/x
          /srv/project/b   | /srv/project/a  | /        | ../b
          /srv/project/b   | /srv/project/a  |          | ../b
          /                | /               | /home/me | /
          /home/me/app     | /               | /home/me | ~/app
          relative         | /srv            | /home/me | relative
          """)
  void choosesTheShortestClearForm(Path path, Path current, Path home, String expected) {
    assertThat(DisplayPath.of(path, current, () -> Optional.ofNullable(home))).isEqualTo(expected);
  }
}
