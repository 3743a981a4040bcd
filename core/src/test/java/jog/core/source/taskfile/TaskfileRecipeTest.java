package jog.core.source.taskfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.plan.Question;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.task.Delegation;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskfileRecipeTest {
  private TaskfileProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TaskfileProject(new TestProject(temporary));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain MODE=a other=b       | task plain MODE=a other=b
          plain -f -C 2 word MODE=a  | task plain MODE=a -f -C 2 -- word
          plain -vo group --new=1    | task plain -vo group --new=1
          plain -- -f MODE=a         | task plain -- -f MODE=a
          args a b                   | task args -- a b
          args -v --count 1          | task args -- -v --count 1
          args MODE=a -v             | task args MODE=a -- -v
          args app=web MODE=a        | task args -- app=web MODE=a
          args get MODE=a            | task args -- get MODE=a
          args app=web --force -- x  | task args app=web --force -- x
          args --force --            | task args --force
          args --release -- x        | task args -- --release -- x
          args -- -- x               | task args -- -- x
          caller -v                  | task caller -- -v
          """)
  void splitsTheWords(String line, String expected) {
    project.main(
        """
        tasks:
          plain: echo {{.MODE}}
          args: echo {{.CLI_ARGS}}
          caller: {deps: [args]}
        """);
    assertThat(project.command(line)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"-t x,another", "--dir=x,another", "-fg,another", "--dyr,no flag", "-o,its value"})
  void refusesAFlagThatMayRunSomethingElse(String words, String reason) {
    project.main("tasks: {plain: x}");
    assertThatThrownBy(() -> project.command("plain " + words)).hasMessageContaining(reason);
  }

  @Test
  void asksForARequiredVariableWithItsChoices() {
    project.main("tasks: {ship: {requires: {vars: [TAG, {name: TO, enum: [eu, us]}]}}}");
    assertThat(project.plan("ship word TAG=1").openQuestions())
        .singleElement()
        .satisfies(
            question -> assertThat(question.variable().choices()).containsExactly("eu", "us"));
    assertThat(Target.positionalVariables(project.files().task("ship"))).isEmpty();
    assertThatThrownBy(() -> project.plan("ship TO=moon")).isInstanceOf(RefusalException.class);
  }

  @Test
  void doesNotAskForWhatMayBeSupplied() {
    project.files().env("EMPTY", "").write(".env", "export SAVED=1\n# ASKED=1\n");
    project
        .main(
            """
            dotenv: [.env, absent.env]
            vars: {GLOBAL: x}
            env: {EXPORTED: x}
            includes: {in: {taskfile: in.yml, vars: {GIVEN: x}}}
            """)
        .write(
            "in.yml",
            """
            tasks:
              t:
                vars: {OWN: x}
                requires: {vars: [EMPTY, SAVED, GLOBAL, EXPORTED, GIVEN, OWN, CLI_ARGS, ASKED]}
              elsewhere: {platforms: [windows], requires: {vars: [ASKED]}}
            """);
    assertThat(project.plan("in:t").openQuestions())
        .extracting(Question::key)
        .containsExactly("ASKED");
    assertThat(project.plan("in:elsewhere").openQuestions()).isEmpty();
  }

  @Test
  void startsInTheUsersFolder() {
    project.main("tasks: {t: x}").files().in("sub");
    assertThat(project.plan("t").step().runs().get(0).folder())
        .isEqualTo(project.files().path("sub"));
    assertThat(project.command("t"))
        .isEqualTo("task --taskfile " + project.files().path("Taskfile.yml") + " t");
  }

  @Test
  void showsWhatTaskWillDo() {
    project.main(
        """
        tasks:
          t:
            requires: {vars: [{name: TO, enum: [eu, us]}]}
            deps: [a, {task: b}]
            cmds:
              - one {{.TO}}
              - {cmd: two, silent: true}
              - {task: c, vars: {N: 1}}
              - defer: three
        """);
    assertThat(project.files().task("t").recipe().delegation())
        .contains(
            new Delegation(
                    "task",
                    "",
                    List.of("TO=eu|us"),
                    List.of("a", "b"),
                    List.of("one {{.TO}}", "two", "task: c, vars: {N: 1}", "defer: three"))
                .runningIn(project.files().root())
                .withTaskNames(Map.of("a", "a", "b", "b", "task: c, vars: {N: 1}", "c")));
  }
}
