package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import jog.core.store.Config;
import jog.core.testing.TestProject;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @Test
  void textsAreAlignedUnlessANameIsVeryWide() {
    Map<String, Object> rows = new LinkedHashMap<>();
    rows.put("a", "plain");
    rows.put("日本", Line.of("styled", Style.DIM));
    rows.put("b", "");
    rows.put("w".repeat(35), "far");

    assertThat(text(Table.of(rows)))
        .isEqualTo("a     plain\n日本  styled\nb\n" + "w".repeat(35) + "  far\n");
  }

  @Test
  void aProjectWhoseFolderIsGoneIsMarked() throws IOException {
    Path gone = Files.createDirectory(project.path("gone"));
    new Config(project.host()).addProject("a", project.root());
    new Config(project.host()).addProject("b", gone);
    Files.delete(gone);

    assertThat(text(Table.ofProjects(new Config(project.host()), project.host())))
        .isEqualTo("a  " + project.root() + "\nb  " + gone + "  (gone)\n");
  }
}
