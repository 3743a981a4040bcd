package jog.core.plan;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskLinkTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private List<TaskLink> links() {
    Project loaded = project.load();
    return TaskLink.allOf(loaded, TestProject.task(loaded, "t"));
  }

  @Test
  void linksAreListedInRunningOrderWhateverTheConditions() {
    project.tasks(
        "a: A\nb: B\nt: {finally: [a, rm x], parallel: [b], series: [a], needs: b, when: {os: macos}}");

    assertThat(links())
        .extracting(
            link -> link.relation().key() + link.targets().stream().map(Target::label).toList())
        .containsExactly("needs[b]", "series[a]", "parallel[b]", "finally[a]", "finally[]");
  }

  @Test
  void aProblemIsLocatedAtItsReference() {
    project.tasks("t:\n  needs:\n    - nope\n    - /a/i");

    assertThat(links())
        .flatExtracting(TaskLink::problems)
        .extracting(Problem::cause, problem -> requireNonNull(problem.location()).line())
        .containsExactly(
            tuple("there is no task `nope`", 4),
            tuple("`/a/i` has flags, which jog does not take", 5));
  }
}
