package jog.core.plan;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanDraftTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static final PlanDraft.Mode RUN = new PlanDraft.Mode(false, false);
  private static final PlanDraft.Mode DRY_RUN = new PlanDraft.Mode(true, false);
  private static final PlanDraft.Mode ASSUME_YES = new PlanDraft.Mode(false, true);

  private PlanDraft draft(PlanDraft.Mode mode, String tasks) {
    return draft(mode, tasks, PlanOptions.DEFAULT);
  }

  private PlanDraft draft(PlanDraft.Mode mode, String tasks, PlanOptions options) {
    Project loaded = project.tasks(tasks).load();
    return PlanDraft.of(
        loaded, Request.of(new Target(TestProject.task(loaded, "t"), List.of()), options), mode);
  }

  @Test
  void variablesAreAskedInOrderAndThenConfirmations() {
    PlanDraft first =
        draft(
            RUN,
            """
        a: {confirm: 'And a?', command: A}
        t: {variables: {x: X, y: Y}, confirm: 'Use {{y}}?', needs: a, command: 'T {{x}} {{y}}'}
        """);
    PlanDraft second = first.answer("1");
    PlanDraft answered = second.answer("2");

    assertThat(first.nextQuestion().map(Question::key)).contains("x");
    assertThat(first.isComplete()).isFalse();
    assertThat(second.nextQuestion().map(Question::key)).contains("y");
    assertThat(second.nextConfirmation()).isEmpty();
    assertThat(answered.nextConfirmation()).contains("Use 2?");
    assertThat(answered.confirm().nextConfirmation()).contains("And a?");
    assertThat(answered.confirm().isComplete()).isFalse();
    assertThat(answered.confirm().confirm().isComplete()).isTrue();
    assertThat(StepOutline.of(answered.plan())).isEqualTo("once(A); T 1 2");
  }

  @Test
  void aDryRunAndYesNeedNoConfirmation() {
    String tasks = "t: {confirm: 'Sure?', command: T}";

    assertThat(draft(DRY_RUN, tasks).isComplete()).isTrue();
    assertThat(draft(ASSUME_YES, tasks).completeWithDefaults().isComplete()).isTrue();
  }

  @Test
  void withoutATerminalDefaultsAreTaken() {
    PlanDraft draft = draft(RUN, "t: {variables: {x: {default: 80}}, command: 'T {{x}}'}");

    assertThat(StepOutline.of(draft.completeWithDefaults().plan())).isEqualTo("T 80");
  }

  @Test
  void withoutATerminalEveryMissingAnswerIsReported() {
    PlanDraft draft = draft(RUN, "t: {variables: {x: X, y: {default: 1}, z: Z}, command: T x y z}");

    assertThat(catchThrowableOfType(RefusalException.class, draft::completeWithDefaults).problems())
        .extracting(Problem::detail)
        .containsExactly(
            new PlanProblem.AnswerNeedsTerminal("x"), new PlanProblem.AnswerNeedsTerminal("z"));
  }

  @Test
  void withoutATerminalAConfirmationIsRefused() {
    PlanDraft draft = draft(RUN, "t: {confirm: 'Sure? ', command: T}");

    assertThat(detailOf(draft::completeWithDefaults))
        .isEqualTo(new PlanProblem.ConfirmationNeedsTerminal("Sure?"));
  }

  @Test
  void anUnmetRequirementStopsARunButNotADryRun() {
    String tasks = "t: {requires: [TOKEN], command: T}";

    assertThat(detailOf(() -> draft(RUN, tasks)))
        .isEqualTo(new PlanProblem.RequiredEnvNotSet("t", "TOKEN"));
    assertThat(draft(DRY_RUN, tasks).plan().unmetRequirements()).hasSize(1);
  }

  @Test
  void aRequirementWaitsForAJavaScriptEnvironmentFile() {
    project.write("env.js", "module.exports = {TOKEN: 'x'}");
    List<Path> files = List.of(project.path("env.js"));
    PlanOptions options =
        PlanOptions.DEFAULT.withDotenv(new DotenvOptions(false, Optional.empty(), files, Map.of()));

    assertThat(draft(RUN, "t: {requires: [TOKEN], command: T}", options).plan().unevaluatedFiles())
        .isEqualTo(files);
  }

  @Test
  void evaluatingChangesNothingWithoutJavaScriptFiles() {
    PlanDraft draft = draft(RUN, "t: T");
    DotenvOptions plain =
        new DotenvOptions(false, Optional.empty(), List.of(project.path(".env")), Map.of());

    assertThat(draft.evaluateEnvFiles()).isSameAs(draft);
    assertThat(plain.evaluate(project.host())).isEqualTo(plain);
  }
}
