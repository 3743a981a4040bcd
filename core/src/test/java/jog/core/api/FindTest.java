package jog.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private Find find() {
    project
        .write("it.x", "")
        .write("a/it.x", "")
        .write("a/b/it.x", "")
        .write("a/c/it.x/other", "")
        .write("a/edit.x", "");
    return Find.from(project.path("a")).named("it.x");
  }

  private List<Path> paths(String... relative) {
    return Stream.of(relative).map(project::path).toList();
  }

  @Test
  void filesAreFoundUpwardByDefault() {
    assertThat(find().all()).isEqualTo(paths("a/it.x", "it.x"));
    assertThat(find().first()).contains(project.path("a/it.x"));
    assertThat(find().named("none.x").first()).isEmpty();
  }

  @Test
  void aSearchCanGoDownOrBothWays() {
    assertThat(find().down().all()).isEqualTo(paths("a/it.x", "a/b/it.x"));
    assertThat(find().bothWays().all()).isEqualTo(paths("a/it.x", "it.x", "a/b/it.x"));
  }

  @Test
  void foldersCanBeFound() {
    assertThat(find().down().folders().all()).isEqualTo(paths("a/c/it.x"));
    assertThat(find().down().filesAndFolders().all())
        .isEqualTo(paths("a/it.x", "a/b/it.x", "a/c/it.x"));
  }

  @Test
  void aPatternMatchesTheStartOfAName() {
    assertThat(find().down().matching(Pattern.compile("it")).all())
        .isEqualTo(paths("a/it.x", "a/b/it.x"));
  }

  @Test
  void ignoredPathsAddUp() {
    Find find =
        find()
            .down()
            .filesAndFolders()
            .ignoring(Pattern.compile(".*/a/b$"))
            .ignoring(Pattern.compile(".*/a/c$"));

    assertThat(find.all()).isEqualTo(paths("a/it.x"));
  }
}
