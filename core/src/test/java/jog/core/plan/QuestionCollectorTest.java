package jog.core.plan;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuestionCollectorTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String outline(Map<String, String> answers, String task, String... words) {
    return StepOutline.of(project.plan(PlanOptions.DEFAULT.plusAnswers(answers), task, words));
  }

  private void writeTwoTasksWithOneVariableName() {
    project.tasks(
        """
        a: {variables: {port: Port}, command: 'A {{port}}'}
        t: {variables: {port: Port}, needs: a, command: 'T {{port}}'}
        """);
  }

  @Test
  void onlyTheNamedTaskHasPlainKeys() {
    writeTwoTasksWithOneVariableName();

    Plan plan = project.plan("t");

    assertThat(plan.openQuestions()).extracting(Question::key).containsExactly("port", "a.port");
    assertThat(plan.answerKeys()).containsExactly("port", "a.port");
    assertThat(plan.secretKeys()).isEmpty();
  }

  @Test
  void aPlainNameAnswersAllTasksAndAQualifiedOneTakesPrecedence() {
    writeTwoTasksWithOneVariableName();

    assertThat(outline(Map.of("port", "1"), "t")).isEqualTo("once(A 1); T 1");
    assertThat(outline(Map.of("port", "1", "a.port", "2"), "t")).isEqualTo("once(A 2); T 1");
  }

  @Test
  void aWordAnswersOnlyItsOwnTaskAndNoVariableThatIsSet() {
    writeTwoTasksWithOneVariableName();

    assertThat(outline(Map.of(), "t", "3")).isEqualTo("once(A {{port}}); T 3");
    assertThat(outline(Map.of("port", "1"), "t", "3")).isEqualTo("once(A 1); T 1 3");
  }

  @Test
  void aSubmenusVariableIsAskedOnceAndSharesAPositionalAnswer() {
    project.tasks(
        """
        db:
          variables: {name: Name}
          options:
            up: 'UP {{name}}'
            seed: {needs: up, command: 'SEED {{name}}'}
        """);

    assertThat(project.plan("db:seed").openQuestions())
        .extracting(Question::key)
        .containsExactly("name");
    assertThat(outline(Map.of(), "db:seed", "shop")).isEqualTo("once(UP shop); SEED shop");
  }

  @Test
  void aSecretIsSecretUnderBothItsKeys() {
    project.tasks("a: {variables: {key: {secret: true}}, command: 'A {{key}}'}\nt: {needs: a}");

    assertThat(project.plan("t").secretKeys()).containsExactlyInAnyOrder("key", "a.key");
  }

  @Test
  void anAnswerThatNoTaskUsesIsRefusedUnlessThatIsAllowed() {
    writeTwoTasksWithOneVariableName();
    PlanOptions typo = PlanOptions.DEFAULT.plusAnswers(Map.of("prot", "1"));

    assertThat(detailOf(() -> project.plan(typo, "t")))
        .isEqualTo(new PlanProblem.UnusedAnswer("t", "prot", List.of("port", "a.port")));
    assertThat(project.plan(typo.allowingUnusedAnswers(), "t").openQuestions()).hasSize(2);
  }

  @Test
  void choicesAreListedInTheTasksFolderWithEarlierAnswersAndNoArguments() {
    project.tasks(
        """
        t:
          directory: sub
          variables: {repo: Repo, tag: {choices-from: 'tags {{repo}}'}}
          command: T {{repo}} {{tag}}
        """);

    Step.Run choices =
        project.plan("t", "jog", "--", "x").openQuestions().get(0).choicesCommand().orElseThrow();

    assertThat(choices.lines()).containsExactly("tags jog");
    assertThat(choices.folder()).isEqualTo(project.path("sub"));
  }
}
