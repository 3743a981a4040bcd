package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.source.Project;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipleVariableTest {
  private static final String VARIABLES = "variables: {v: {choices-from: ls, multiple: true}}";

  private final TestProject files;

  MultipleVariableTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private void declare(String keys) {
    files.tasks("t: {variables: {v: {multiple: true, " + keys + "}}, command: 'x {{v}}'}");
  }

  private PlanDraft draft(Map<String, String> answers) {
    Project project = files.load();
    Target target = new Target(TestProject.task(project, "t"), List.of());
    return PlanDraft.of(
        project,
        Request.of(target, PlanOptions.DEFAULT.plusAnswers(answers)),
        new PlanDraft.Mode(false, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '%',
      textBlock =
          """
      x {{v}} y   # x 'a b' '$c' y
      x v y       # x 'a b' '$c' y
      x "{{v}}"   # x "a b \\$c"
      x '{{v}}'   # x 'a b $c'
      """)
  void picksAreWordsOutsideQuotesAndOneTextInside(String command, String filled) {
    files.tasks("t:\n  " + VARIABLES + "\n  command: " + command);

    assertThat(files.commands("t", "a b", "$c")).containsExactly(filled);
  }

  @Test
  void whereJogCannotQuoteEachPickMustBePlain() {
    files.tasks("t: {" + VARIABLES + ", command: 'x `y {{v}}`'}");

    assertThat(files.commands("t", "a", "b")).containsExactly("x `y a b`");
    assertThatThrownBy(() -> files.plan("t", "a b")).isInstanceOf(RefusalException.class);
  }

  @Test
  void anEnvironmentVariableGetsThemWithSpacesBetween() {
    files.tasks("t: {" + VARIABLES + ", env: {V: '{{v}}'}, command: x}");

    assertThat(EnvVar.toMap(files.plan("t", "a,b", "c").step().runs().get(0).environment()))
        .containsEntry("V", "a,b c");
  }

  @Test
  void anotherTaskGetsAWordForEachAndThenTheArguments() {
    files.tasks(
        "u: {"
            + VARIABLES
            + ", command: 'x {{v}} y'}\nt: {"
            + VARIABLES
            + ", series: ['u {{v}}']}");

    assertThat(files.commands("t", "a b", "c", "--", "d")).containsExactly("x 'a b' c y d");
  }

  @Test
  void itTakesAllRemainingWordsSoLaterVariablesAreAsked() {
    files.tasks(
        "t: {variables: {a: A, v: {choices-from: ls, multiple: true}, z: Z}, command: 'x {{a}}:{{z}} {{v}}'}");

    assertThat(files.commands("t", "1", "2", "3", "-f", "4")).containsExactly("x 1:{{z}} 2 3 -f 4");
  }

  @Test
  void theTypeAndTheRulesApplyToEachPick() {
    declare("choices-from: ls, type: path");
    assertThat(files.commands("t", "a", "~/b")).containsExactly("x a " + files.path("~/b"));

    declare("choices: [a, b]");
    assertThatThrownBy(() -> files.plan("t", "a", "c"))
        .hasMessageContaining("must be one of a, b, not `c`");
  }

  @Test
  void noPicksNeedAnEmptyDefault() {
    declare("choices: [a, b], default: a");
    assertThatThrownBy(() -> draft(Map.of("v", ""))).hasMessageContaining("at least one choice");

    declare("choices: [a, b], default: []");
    assertThat(draft(Map.of()).completeWithDefaults().plan().step().runs().get(0).lines())
        .containsExactly("x ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '%',
      textBlock =
          """
      a, b\\,c # jog t a 'b,c'
      a, -b    # jog --set 'v=a, -b' t
      %%       # jog --set 'v=' t
      """)
  void theCommandLineUsesWordsWhereTheyReadBackAlike(String answer, String line) {
    declare("choices-from: ls, default: []");
    PlanDraft draft = draft(Map.of("v", answer));

    assertThat(CommandLineWriter.line(draft.project(), draft.request(), draft.plan()))
        .isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      choices: [a, b], default: [b, a] # one or more of a, b; default b, a
      choices: [a, b], default: []     # any of a, b; default none
      choices: [a, "b,c"]              # one or more of a, b\\,c
      choices-from: ls                 # one or more choices from `ls`
      """)
  void theNotesSayHowManyItTakes(String keys, String notes) {
    declare(keys);

    assertThat(String.join("; ", PlanText.variableNotes(files.task("t").variables().get(0))))
        .isEqualTo(notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      prompt: Which                  # `multiple` has nothing to choose from
      choices: [a], secret: true     # `multiple` and `secret` exclude each other
      choices: [y], type: bool       # `multiple` and `type: bool` exclude each other
      choices: [a, ""]               # a `multiple` variable cannot have an empty choice
      choices: [a], default: [a, b]  # the default must be one of a
      """)
  void aMisuseIsAnError(String keys, String cause) {
    declare(keys);

    assertThat(files.load().problems())
        .filteredOn(Problem::isError)
        .extracting(Problem::cause)
        .containsExactly(cause);
  }
}
