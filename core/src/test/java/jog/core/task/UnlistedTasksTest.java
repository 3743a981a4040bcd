package jog.core.task;

import static jog.core.task.SampleTasks.file;
import static jog.core.task.SampleTasks.task;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.problem.ProblemDetail;
import org.junit.jupiter.api.Test;

class UnlistedTasksTest {
  /** A file whose tool may know any name, and that has a rule for {@code image-*}. */
  private static TaskFile openFile(SourceKind source, Task... tasks) {
    return TaskFile.of(source, Path.of("/project", source.key()), List.of(tasks))
        .withUnlisted(
            name ->
                Optional.of(
                    new UnlistedTasks.Candidate(
                        new Task(name, source, SampleTasks.LOCATION, Metadata.EMPTY, Recipe.EMPTY),
                        name.startsWith("image-"))));
  }

  private static NameResolver names(TaskFile... files) {
    return new NameResolver(new TaskTree(List.of(files)), () -> true);
  }

  private static Task resolve(NameResolver names, String... words) {
    return names.resolvePath(List.of(words)).node().task().orElseThrow();
  }

  @Test
  void noPrefixIsGuessedForANameThatAToolMayKnow() {
    TaskFile listed = file("jog.yml", task("db-wipe"));
    assertThat(resolve(names(listed), "db").name()).isEqualTo("db-wipe");
    Task passedOn = resolve(names(listed, openFile(SourceKind.MAKE)), "db");
    assertThat(passedOn.name()).isEqualTo("db");
    assertThat(passedOn.source()).isEqualTo(SourceKind.MAKE);
  }

  @Test
  void everyExactWayToFindANameComesFirst() {
    NameResolver names =
        names(
            openFile(SourceKind.MAKE), file("jog.yml", task("build-all", "b"), task("test:unit")));
    assertThat(resolve(names, "buildAll").name()).isEqualTo("build-all");
    assertThat(resolve(names, "b").name()).isEqualTo("build-all");
    assertThat(resolve(names, "test.unit").name()).isEqualTo("test:unit");
  }

  @Test
  void aWordAfterASubmenuIsNotPassedOnAsAGuess() {
    NameResolver names = names(openFile(SourceKind.MAKE, task("test:unit")));
    assertThat(detailOf(() -> resolve(names, "test", "other")))
        .isInstanceOf(TaskProblem.UnknownTask.class);
  }

  @Test
  void onlyAMatchingRuleMakesATaskPresent() {
    NameResolver names = names(openFile(SourceKind.MAKE));
    assertThat(names.resolvesToTask(List.of("image-arm"))).isTrue();
    assertThat(names.resolvesToTask(List.of("other"))).isFalse();
  }

  @Test
  void twoToolsThatMayKnowANameAreARefusal() {
    NameResolver names = names(openFile(SourceKind.TASK), openFile(SourceKind.MAKE));
    ProblemDetail detail = detailOf(() -> resolve(names, "up"));
    assertThat(detail.cause()).isEqualTo("`up` is not listed, and could be a task of task or make");
    assertThat(detail.fix()).isEqualTo("Choose with --from task or --from make.");
  }

  @Test
  void aLockedSourceMayKnowTheNameToo() {
    Path script = Path.of("/project/package-scripts.js");
    NameResolver names =
        names(
            openFile(SourceKind.MAKE),
            LockedRecipe.taskFile(SourceKind.NPS, script, List.of(script)));
    assertThat(detailOf(() -> resolve(names, "up")))
        .isEqualTo(
            new TaskProblem.SeveralToolsMayKnow("up", List.of(SourceKind.MAKE, SourceKind.NPS)));
  }
}
