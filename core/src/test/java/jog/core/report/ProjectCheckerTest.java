package jog.core.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.task.SourceKind;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCheckerTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private List<Problem> check() {
    return ProjectChecker.check(project.load());
  }

  @Test
  void aDiamondOfDependenciesIsNoProblem() {
    project.tasks("t: {needs: [a, b]}\na: {needs: c}\nb: {needs: c}\nc: C");

    assertThat(check()).isEmpty();
  }

  @Test
  void allProblemsAreFoundAndSortedByLine() {
    project.tasks(
        """
        t: {needs: [a, nope]}
        a: {series: [b]}
        b: {needs: a}
        c: {command: C, finally: c}
        """);

    assertThat(check())
        .allMatch(Problem::isError)
        .extracting(problem -> requireNonNull(problem.location()).line(), Problem::cause)
        .containsExactly(
            tuple(2, "there is no task `nope`"),
            tuple(4, "tasks run each other in a circle: a → b → a"),
            tuple(5, "tasks run each other in a circle: c → c"));
  }

  @Test
  void shadowedTasksAndAliasesAreWarnings() {
    project
        .tasks("a: {aliases: [b, fine], command: A}\nb: B")
        .write("package.json", "{\"scripts\": {\"a\": \"A\"}}");

    assertThat(check())
        .noneMatch(Problem::isError)
        .extracting(Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(
            tuple(
                new CheckProblem.ShadowedAlias("b", "b"),
                "the alias `b` leads to `b` instead",
                "Rename it."),
            tuple(
                new CheckProblem.ShadowedTask("a", SourceKind.NPM, "jog.yml"),
                "`a` is shadowed by the one in jog.yml",
                "Rename one, or run this one with --from npm."));
  }

  @Test
  void aShadowedTaskMayReferToTheTaskThatTookItsName() {
    project.write("jog.local.yml", "options: {a: LOCAL}").tasks("a: {needs: a, command: A}");

    assertThat(check()).noneMatch(Problem::isError);
  }

  @Test
  void aMembersTaskOfTheSameNameIsNoCycle() {
    project
        .tasks("dev: {needs: 'api#dev'}")
        .write("package.json", "{\"workspaces\": [\"api\"]}")
        .write("api/package.json", "{\"name\": \"api\", \"scripts\": {\"dev\": \"D\"}}");

    assertThat(check()).isEmpty();
  }

  @Test
  void anUnknownNameMayBelongToALockedSource() {
    project.tasks("t: {needs: nope}").write("package-scripts.js", "module.exports = {scripts: {}}");

    assertThat(check())
        .extracting(Problem::detail, Problem::cause, Problem::fix)
        .containsExactly(
            tuple(
                new CheckProblem.LockedSourceNotChecked(),
                "locked, and so not checked",
                "Allow its code to run with jog --trust."));
  }

  @Test
  void anUnknownNameMayBelongToAnUnreadableFile() {
    project.tasks("t: {needs: nope}").write("package.json", "{");

    assertThat(check())
        .extracting(problem -> requireNonNull(problem.location()).file())
        .containsExactly(project.path("package.json"));
  }

  @Test
  void theOtherTasksOfAFileWithErrorsAreChecked() {
    project.tasks("empty: {description: Nothing}\nt: {needs: nope}");

    assertThat(check())
        .hasSize(2)
        .last()
        .extracting(Problem::cause)
        .isEqualTo("there is no task `nope`");
  }
}
