package jog.tui.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.MemoryTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlainPrompterTest {
  private static final String MULTIPLE = "  1) eu\n  2) us\nv (several, as in 1,2)";

  private final TestProject files;

  PlainPrompterTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private MemoryTerminal terminal(String typed) {
    return new MemoryTerminal(files.host(), typed);
  }

  static List<Arguments> asksEachKindOfQuestion() {
    return List.of(
        arguments("{prompt: 'Name?'}", "Ada\n", "Name? ", "Ada"),
        arguments("{default: 80}", "\n", "v [80] ", "80"),
        arguments("{type: bool}", "true\n", "v (y/n) ", "true"),
        arguments("{secret: true, default: hunter2}", "\n", "v \n", "hunter2"),
        arguments("{choices: [eu, us]}", "2\n", "  1) eu\n  2) us\nv ", "us"),
        arguments("{choices: [eu, us]}", "eu\n", "  1) eu\n  2) us\nv ", "eu"),
        arguments("{choices-from: echo main}", "1\n", "  1) main\nv ", "main"),
        arguments(
            "{choices-from: 'true'}", "x\n", "No choices were found. Type the answer.\nv ", "x"),
        arguments("{choices: [eu, us], multiple: true}", "2,1\n", MULTIPLE + " ", "us, eu"),
        arguments("{choices: [eu, us], multiple: true}", "1 2\n", MULTIPLE + " ", "eu, us"),
        arguments("{choices: [eu, us], multiple: true}", "us, 1\n", MULTIPLE + " ", "us, eu"),
        arguments(
            "{choices: [eu, us], multiple: true, default: []}", "\n", MULTIPLE + " [none] ", ""),
        arguments(
            "{choices: [eu, us], multiple: true}",
            "\n1\n",
            MULTIPLE + " `v` must have at least one choice.\n" + MULTIPLE + " ",
            "eu"),
        arguments(
            "{choices-from: 'true', multiple: true}",
            "1 2,b\n",
            "No choices were found. Type them, separated by commas.\nv (several, with commas) ",
            "1 2, b"),
        arguments("{type: int}", "x\n1\n", "v `v` must be a whole number, not `x`.\nv ", "1"));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource
  void asksEachKindOfQuestion(String variable, String typed, String shown, String expected) {
    MemoryTerminal terminal = terminal(typed);
    Optional<PlanDraft> result =
        terminal.prompter().complete(Questions.draft(files, variable, Drafts.RUN));
    assertThat(Drafts.answers(result)).isEqualTo(Map.of("v", expected));
    assertThat(terminal.output()).isEqualTo(shown);
  }

  @Test
  void aDryRunFetchesNoChoices() {
    MemoryTerminal terminal = terminal("1\n");
    PlanDraft draft = Questions.draft(files, "{choices-from: echo main}", Drafts.DRY_RUN);
    assertThat(Drafts.commands(terminal.prompter().complete(draft))).containsExactly("echo 1");
  }

  @Test
  void theEndOfTheInputCancelsEvenWithADefault() {
    assertThat(
            terminal("").prompter().complete(Questions.draft(files, "{default: 80}", Drafts.RUN)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"y,true", "' yes ',true", "n,false", "'',false", "maybe,false"})
  void onlyAYesConfirms(String typed, boolean confirmed) {
    MemoryTerminal terminal = terminal(typed + "\n");
    PlanDraft draft =
        Drafts.of(files.tasks("t: {confirm: 'Sure?', command: wipe}"), "t", Drafts.RUN);
    assertThat(terminal.prompter().complete(draft).isPresent()).isEqualTo(confirmed);
    assertThat(terminal.output()).isEqualTo("Sure? [y/N] ");
  }

  @Test
  void aPromptCannotSendControlCharacters() {
    MemoryTerminal terminal = terminal("");
    assertThat(terminal.prompter().ask("\033[2J")).isEmpty();
    assertThat(terminal.output()).endsWith("[2J").doesNotContain("\033");
  }

  @ParameterizedTest
  @CsvSource({"1,0", "3,2", "b,1", "8080,2", "0,-1", "4,-1", "99999999999,-1", "'',-1"})
  void findsAChoiceByNumberOrLabel(String typed, int index) {
    assertThat(PlainPrompter.indexOfChoice(typed, List.of("a", "b", "8080"))).isEqualTo(index);
  }

  @Test
  void numbersAreRightAligned() {
    assertThat(PlainPrompter.numberedLine(8, "a").plain()).isEqualTo("  9) a");
    assertThat(PlainPrompter.numberedLine(9, "a").plain()).isEqualTo(" 10) a");
  }

  static List<Arguments> showsEarlierAnswersButNeverASecrets() {
    return List.of(
        arguments("{}", "  earlier: us\n  earlier: eu\nv "),
        arguments("{choices: [eu, us, x]}", "  1) eu  (earlier)\n  2) us  (last time)\n  3) x\nv "),
        arguments("{secret: true}", "v \n"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void showsEarlierAnswersButNeverASecrets(String variable, String shown) {
    Questions.answeredEarlier(files, "eu", "us");
    MemoryTerminal terminal = terminal("x\n");

    assertThat(terminal.prompter().complete(Questions.draft(files, variable, Drafts.RUN)))
        .isPresent();
    assertThat(terminal.output()).isEqualTo(shown);
  }
}
