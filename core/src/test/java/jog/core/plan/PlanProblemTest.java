package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlanProblemTest {
  static Stream<Arguments> problems() {
    return Stream.of(
        arguments(
            new PlanProblem.NoTaskMatches("a:*"),
            "no task matches `a:*`",
            "`*` stands for one level of a name, and `**` for all."),
        arguments(
            new PlanProblem.SubmenuInsteadOfTask("db"),
            "`db` is a submenu",
            "For its tasks, write `db:*`."),
        arguments(
            new PlanProblem.RegexWithFlags("/a/i"),
            "`/a/i` has flags, which jog does not take",
            "To ignore case, start it with (?i)."),
        arguments(
            new PlanProblem.ShellSyntaxInArguments("a $X"),
            "no shell reads the arguments in `a $X`",
            "Put quotes around those with signs such as $ or *."),
        arguments(
            new PlanProblem.PlanTooDeep(),
            "tasks run each other more than 200 deep",
            "List them in one `series`."),
        arguments(
            new PlanProblem.PlanTooLarge(),
            "the plan has more than 10000 tasks",
            "Use `needs` for what should run only once."),
        arguments(
            new PlanProblem.TooManySelfCalls("t"),
            "`t` has called itself 6 times",
            "Remove the call that leads back to it."),
        arguments(
            new PlanProblem.RequiredEnvNotSet("t", "KEY"),
            "`t` requires KEY, which is not set",
            "Set it in the environment, or load it with --dotenv."),
        arguments(
            new PlanProblem.UnusedAnswer("t", "prot", List.of("port")),
            "`t` has no variable `prot`",
            "Did you mean `port`?"),
        arguments(new PlanProblem.UnusedAnswer("t", "x", List.of()), "`t` has no variable `x`", ""),
        arguments(
            new PlanProblem.AnswerNeedsTerminal("a b"),
            "`a b` needs an answer, and there is no terminal to ask on",
            "Give it with --set 'a b'=VALUE."),
        arguments(
            new PlanProblem.ConfirmationNeedsTerminal("Sure?"),
            "there is no terminal to ask on: Sure?",
            "Agree with --yes."),
        arguments(
            new PlanProblem.SecretAsTaskArgument(),
            "a secret cannot be an argument of another task",
            "Declare it on a submenu that holds both."),
        arguments(
            new PlanProblem.SecretInDirectory(),
            "a secret cannot be part of `directory`",
            "A plan shows its folder."),
        arguments(
            new PlanProblem.ArgumentsAfterHereDocument(),
            "arguments cannot follow a here-document",
            "Write {{args}} where they belong."));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void eachProblemStatesItsCauseAndFix(PlanProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
