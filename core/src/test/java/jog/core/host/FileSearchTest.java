package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSearchTest {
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
          UP   | FILES   | start/hit-b hit
          UP   | BOTH    | start/hit-b start/hit-a hit
          DOWN | FILES   | start/hit-b start/hit-a/hit
          DOWN | FOLDERS | start/hit-a
          BOTH | FILES   | start/hit-b hit start/hit-a/hit
          """)
  void findsTheNearestFirst(
      FileSearch.Direction direction, FileSearch.EntryType type, String expected) {
    for (String file :
        List.of("hit", "start/hit-b", "start/hit-a/hit", "start/miss", "start/hit-ignored/hit")) {
      project.write(file, "");
    }
    FileSearch search =
        new FileSearch(
            direction,
            type,
            name -> name.startsWith("hit"),
            path -> path.endsWith("hit-ignored") || !path.startsWith(project.root()));
    assertThat(search.search(project.host(), project.path("start")))
        .map(path -> project.root().relativize(path).toString())
        .containsExactly(expected.split(" "));
  }
}
