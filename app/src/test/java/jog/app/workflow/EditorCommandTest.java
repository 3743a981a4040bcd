package jog.app.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorCommandTest {
  private TestProject project;

  @BeforeEach
  void installEditors(@TempDir Path folder) {
    project = new TestProject(folder);
    project.env("PATH", project.path("~/bin").toString());
    for (String name : List.of("vi", "nano", "code", "hx", "subl", "idea", "my editor")) {
      project.write("~/bin/" + name, "");
      assertThat(project.path("~/bin/" + name).toFile().setExecutable(true)).isTrue();
    }
  }

  private String command(boolean waits) {
    return String.join(
        "|", EditorCommand.words(project.host(), new Location(Path.of("/a b/$f"), 7, 1), waits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "\"\"; vi|+7|/a b/$f",
        "nano -l 'x y'; nano|-l|x y|+7|/a b/$f",
        "my editor; my editor|+7|/a b/$f",
        "code; code|--wait|--goto|/a b/$f:7",
        "code -w; code|-w|--goto|/a b/$f:7",
        "hx; hx|/a b/$f:7",
        "subl; subl|--wait|/a b/$f:7",
        "idea; idea|--wait|--line|7|/a b/$f"
      })
  void eachEditorGetsTheLineInItsOwnWay(String editor, String expected) {
    project.env("EDITOR", editor);
    assertThat(command(true)).isEqualTo(expected);
  }

  @Test
  void visualComesFirstAndTheShellNeedNotWait() {
    project.env("EDITOR", "nano").env("VISUAL", "~/bin/code");
    assertThat(command(false)).isEqualTo(project.path("~/bin/code") + "|--goto|/a b/$f:7");
  }

  @Test
  void aMissingEditorIsNamed() {
    project.env("EDITOR", "nope -x");
    assertThatThrownBy(() -> command(true)).hasMessageContaining("there is no editor `nope`");
  }
}
