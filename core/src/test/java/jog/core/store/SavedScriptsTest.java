package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedScriptsTest {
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
          jog.yaml        | ID.yml
          tasks.json      | ID.json
          a.simple.json   | ID.simple.json
          cbf.simple.yml  | cbf.ID.simple.yml
          """)
  void theStoredNameKeepsTheFormatButNotTheTitle(Path original, String expected) {
    scripts().save("../title", original, "text".getBytes(UTF_8));
    Path file = scripts().require("../title");
    assertThat(file).hasContent("text").hasParentRaw(project.path("~/.local/share/jog/saved"));
    assertThat(FilePaths.name(file).replaceFirst("[0-9a-f-]{36}", "ID")).isEqualTo(expected);
  }

  @Test
  void replacingOrDeletingAScriptDeletesItsFile() {
    Path first = save("b");
    save("a");
    Path second = save("b");
    assertThat(scripts().all().keySet()).containsExactly("b", "a");
    assertThat(first).doesNotExist();
    scripts().delete("b");
    assertThat(second).doesNotExist();
    assertThat(detailOf(() -> scripts().require("b")))
        .isEqualTo(new StoreProblem.UnknownSavedScript("b", List.of("a")));
  }

  @Test
  void theIndexCannotPointOutsideTheFolder() {
    project.write(
        "~/.local/share/jog/saved.json", "{\"version\": 1, \"scripts\": {\"a\": \"../../x.yml\"}}");
    assertThat(scripts().require("a")).isEqualTo(project.path("~/.local/share/jog/saved/x.yml"));
  }

  private Path save(String title) {
    scripts().save(title, Path.of("jog.yml"), new byte[0]);
    return scripts().require(title);
  }

  private SavedScripts scripts() {
    return new SavedScripts(project.host());
  }
}
