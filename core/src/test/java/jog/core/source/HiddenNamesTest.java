package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Location;
import jog.core.task.Metadata;
import jog.core.task.Metadata.Visibility;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import org.junit.jupiter.api.Test;

class HiddenNamesTest {
  private static final Path FILE = Path.of("/project/jog.yml");

  @Test
  void hidingANameHidesAllBelowItButNotLongerNames() {
    TaskFile file =
        TaskFile.of(
            SourceKind.JOG,
            FILE,
            List.of(
                task("db"),
                task("db:seed"),
                task("dbwipe"),
                task("env").withVisibility(Visibility.IMPLIED)));
    assertThat(new HiddenNames(List.of("db", "env")).applyTo(file).tasks())
        .extracting(task -> task.metadata().visibility())
        .containsExactly(
            Visibility.HIDDEN, Visibility.HIDDEN, Visibility.LISTED, Visibility.IMPLIED);
  }

  private static Task task(String name) {
    return new Task(name, SourceKind.JOG, Location.of(FILE), Metadata.EMPTY, Recipe.EMPTY);
  }
}
