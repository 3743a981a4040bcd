package jog.core.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          a.json  | [1, /* note */ 2,] | [1,2]
          a.jsonc | [1] // note        | [1]
          a.yml   | [1] # note         | ["1"]
          """)
  void choosesTheFormatByTheExtension(String name, String text, String expected) {
    project.write(name, text);
    assertThat(JsonWriter.compact(Documents.read(project.host(), project.path(name))))
        .isEqualTo(expected);
  }
}
