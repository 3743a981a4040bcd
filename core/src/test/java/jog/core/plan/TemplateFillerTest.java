package jog.core.plan;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Map;
import jog.core.problem.RefusalException;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateFillerTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static final PlanOptions SECRET =
      PlanOptions.DEFAULT.plusAnswers(Map.of("key", "hunter2"));

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      run {{v}} end      => a b => run 'a b' end
      run {{v}} {{.Id}}  => a   => run a {{.Id}}
      run {{v}}          => $x  => run '$x'
      add v --v          => a  b => add a b --v
      """)
  void anAnswerIsOneWordUnlessItsNameIsBare(String command, String answer, String filled) {
    project.tasks("t:\n  variables: {v: Which}\n  command: " + command);

    assertThat(project.commands("t", answer)).containsExactly(filled);
  }

  @Test
  void answersAreNormalizedAndABarePathIsNotSplit() {
    project.tasks(
        "t: {variables: {flag: {type: bool}, file: {type: path}}, command: run flag file}");

    assertThat(project.commands("t", "YES", "~/a b"))
        .containsExactly("run true '" + project.home() + "/a b'");
  }

  @Test
  void answersFillTheFolderEnvironmentMessageAndConfirmation() {
    project.tasks(
        """
        t:
          variables: {v: Which}
          directory: 'in/{{v}}'
          env: {E: '<{{v}}>'}
          message: 'To {{v}}'
          confirm: 'Really {{v}}?'
          command: run v
        """);

    Plan plan = project.plan("t", "a b");

    Step.Run run = plan.step().runs().get(0);
    assertThat(StepOutline.of(plan)).isEqualTo("say(To a b); run v");
    assertThat(run.folder()).isEqualTo(project.path("in/a b"));
    assertThat(EnvVar.toMap(run.environment())).containsEntry("E", "<a b>");
    assertThat(plan.confirmations()).containsExactly("Really a b?");
  }

  @Test
  void aBareNameIsNoPlaceholderInACleanupCommand() {
    project.tasks("t: {variables: {v: Which}, command: run v, finally: [rm v, 'rm {{v}}']}");

    assertThat(project.commands("t", "x")).containsExactly("run x", "rm v", "rm x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      run                 => run x 'y z'
      run {{args}} --wait => run x 'y z' --wait
      run;                => run x 'y z'
      run # why           => run x 'y z'
      find -exec rm \\;   => find -exec rm \\; x 'y z'
      """)
  void argumentsGoToTheirPlaceholderOrElseToTheEnd(String command, String filled) {
    project.tasks("t:\n  command: |-\n    " + command);

    assertThat(project.commands("t", "x", "y z")).containsExactly(filled);
  }

  @Test
  void argumentsCannotFollowAHereDocument() {
    project.tasks("t: \"cat <<END\\ntext\\nEND\"");

    assertThat(project.commands("t")).containsExactly("cat <<END\ntext\nEND");
    assertThat(detailOf(() -> project.plan("t", "x")))
        .isEqualTo(new PlanProblem.ArgumentsAfterHereDocument());
  }

  @Test
  void anArgumentThatCannotBeQuotedIsRefusedWhilePlanning() {
    project.tasks("t: {shell: python3, command: run}");

    assertThat(project.commands("t", "plain")).containsExactly("run plain");
    assertThatThrownBy(() -> project.plan("t", "a;b")).isInstanceOf(RefusalException.class);
  }

  @Test
  void aSecretReachesTheCommandOnlyThroughItsEnvironment() {
    project.tasks(
        """
        t:
          variables: {key: {secret: true}}
          env: {AUTH: 'Bearer {{key}}'}
          message: 'Using {{key}}'
          command: login {{key}} {{key}}
        """);

    Plan plan = project.plan(SECRET, "t");

    assertThat(StepOutline.of(plan))
        .isEqualTo("say(Using ••••••); login \"${JOG_SECRET_1}\" \"${JOG_SECRET_1}\"");
    assertThat(plan.step().runs().get(0).environment())
        .filteredOn(variable -> variable.kind() == EnvVar.Kind.SECRET)
        .extracting(EnvVar::name, EnvVar::value)
        .containsExactly(tuple("AUTH", "Bearer hunter2"), tuple("JOG_SECRET_1", "hunter2"));
  }

  @Test
  void aSecretCannotGoWhereAPlanWouldShowIt() {
    project.tasks(
        """
        a: A
        folder: {variables: {key: {secret: true}}, directory: '{{key}}', command: T}
        argument: {variables: {key: {secret: true}}, series: ['a {{key}}']}
        """);

    assertThat(detailOf(() -> project.plan(SECRET, "folder")))
        .isEqualTo(new PlanProblem.SecretInDirectory());
    assertThat(detailOf(() -> project.plan(SECRET, "argument")))
        .isEqualTo(new PlanProblem.SecretAsTaskArgument());
  }

  @Test
  void answersFillTheArgumentsOfOtherTasks() {
    project.tasks("a: A\nt: {variables: {v: Which}, series: ['a --to {{v}}']}");

    assertThat(project.commands("t", "x y")).containsExactly("A --to 'x y'");
  }

  @Test
  void anInvalidAnswerIsRepeatedUnlessItIsSecret() {
    project.tasks(
        """
        open: {variables: {key: {type: int}}, command: 'T {{key}}'}
        hidden: {variables: {key: {type: int, secret: true}}, command: 'T {{key}}'}
        """);

    assertThat(problemOf(() -> project.plan(SECRET, "open")).cause())
        .isEqualTo("`key` must be a whole number, not `hunter2`");
    assertThat(problemOf(() -> project.plan(SECRET, "hidden")).cause())
        .isEqualTo("`key` must be a whole number");
  }
}
