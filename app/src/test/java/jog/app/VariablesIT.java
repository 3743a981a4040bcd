package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VariablesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void answersComeFromSetThenPositionalArgumentsThenDefaults() {
    box.tasks(
        "dev: {options: {run: {variables: {port: {type: int, default: 80}, host: {default: here}}, command: 'echo {{port}} {{host}}'}}}");
    assertThat(box.jog("dev", "run", "8080").ok()).isEqualTo("8080 here\n");
    assertThat(box.jog("--set", "port=1", "dev:run", "there", "--x").ok())
        .isEqualTo("1 there --x\n");
    assertThat(box.jog("dev:run", "--", "rest").ok()).isEqualTo("80 here rest\n");
    assertThat(box.jog("dev:run", "eighty").refused()).contains("whole number");
  }

  @Test
  void withNoTerminalAndNoDefaultItNamesTheFlag() {
    box.tasks(
        "a: {variables: {who: Who?}, command: echo who}\nb: {confirm: Sure, command: echo done}"
            .replace("Who?", "'Who?'"));
    assertThat(box.jog("a").refused()).contains("--set who=VALUE");
    assertThat(box.jog("b").refused()).contains("--yes");
    assertThat(box.jog("-y", "b").ok()).isEqualTo("done\n");
  }

  @Test
  void choicesAndPatternsAreEnforced() {
    box.tasks(
        "a: {variables: {r: {choices: [eu, us]}, v: {pattern: 'v[0-9]+'}}, command: 'echo {{r}} {{v}}'}");
    assertThat(box.jog("a", "mars", "v1").refused()).contains("one of eu, us");
    assertThat(box.jog("a", "eu", "1").refused()).contains("must match");
  }

  @Test
  void anAnswerIsNeverCode() {
    box.tasks(
        """
        braced: {variables: {v: v}, command: "printf '[%s]' {{v}}"}
        greet: {variables: {name: Who}, command: "echo 'Hello, name!' hostname --name"}
        add: {variables: {package: Which}, command: "printf '[%s]' package"}
        sum: {variables: {n: n}, command: "echo $(( {{n}} + 1 ))"}
        """);
    assertThat(box.jog("braced", "a; echo b").ok()).isEqualTo("[a; echo b]");
    assertThat(box.jog("greet", "x'; echo no; echo '").ok())
        .isEqualTo("Hello, x'; echo no; echo '! hostname --name\n");
    assertThat(box.jog("add", "a $b").ok()).isEqualTo("[a][$b]");
    assertThat(box.jog("sum", "41").ok()).isEqualTo("42\n");
    assertThat(box.jog("sum", "a[$(touch x)]").refused()).contains("arithmetic");
  }

  @Test
  void aSecretReachesTheCommandAndNothingElse() {
    box.tasks("a: {variables: {token: {secret: true}}, command: 'echo {{token}}'}");
    CommandResult result = box.jog("--set", "token=hunter2", "a");
    assertThat(result.ok()).isEqualTo("hunter2\n");
    assertThat(result.err() + box.jog("-n", "--set", "token=hunter2", "a").ok())
        .doesNotContain("hunter2");
  }

  @Test
  void aDryRunShowsChoicesFromAndDoesNotRunIt() {
    box.tasks("a: {variables: {v: {choices-from: touch x}}, command: 'echo {{v}}'}");
    assertThat(box.jog("--dry-run", "a").ok()).contains("touch x", "echo {{v}}");
    assertThat(box.path("x")).doesNotExist();
  }

  @Test
  void aPositionalAnswerAlsoAppliesToADependencyWithTheSameVariable() {
    box.tasks(
        "g: {variables: {r: {default: eu}}, options: {a: 'echo a {{r}}', b: {needs: a, command: 'echo b {{r}}'}}}");
    assertThat(box.sh("jog g:b us; jog -s 'g:a us' g:b").lines())
        .containsExactly("a us", "b us", "a us", "a eu", "b eu");
  }

  @Test
  void anAnswerCanBeAnotherTasksArgument() {
    assertThat(
            box.tasks("one: printf '[%s]'\ns: {variables: {n: N}, series: ['one {{n}}']}")
                .jog("s", "a $b")
                .ok())
        .isEqualTo("[a $b]");
  }

  @Test
  void argumentsNeverBecomeACommandOrPartOfAHereDocument() {
    box.tasks("semi: echo a;\nhd: \"cat <<X\\nhi\\nX\\n\"");
    assertThat(box.jog("semi", "z").ok()).isEqualTo("a z\n");
    assertThat(box.jog("hd", "z").refused()).contains("{{args}}");
  }

  private static final String SEVERAL =
      """
      a:
        variables: {v: {choices: [x, 'y z', 'a,b', "it's $HOME", -n, 'c\\d'], multiple: true}}
        command: printf '[%s]' {{v}}
      """;

  @Test
  void eachPickIsOneWordAndAgainRepeatsThem() {
    box.tasks(SEVERAL);

    assertThat(box.jog("a", "a,b", "it's $HOME", "c\\d", "--", "more").ok())
        .isEqualTo("[a,b][it's $HOME][c\\d][more]");
    assertThat(box.jog("--again").ok()).isEqualTo("[a,b][it's $HOME][c\\d][more]");
    assertThat(box.jog("a", "x").ok()).isEqualTo("[x]");
    assertThat(box.jog("a", "x", "y z").ok()).isEqualTo("[x][y z]");
    assertThat(box.jog("--set", "v=y z,-n, a\\,b", "a").ok()).isEqualTo("[y z][-n][a,b]");
    assertThat(box.jog("--again").ok()).isEqualTo("[y z][-n][a,b]");
    assertThat(box.jog("--complete", "a", "x").ok()).contains("y z\t");
    assertThat(box.jog("--json").ok()).contains("\"multiple\": true");
  }

  @Test
  void picksFromThePageReachASupervisedRunAndAreNotedNextTime() {
    box.tasks(
        """
        save: printf '[%s]' >picks
        idle: 'true'
        a:
          variables: {v: {choices-from: 'printf "%s\\n" one "t,w o" three', multiple: true}}
          parallel: ['save {{v}}', idle]
        """);
    Tmux terminal =
        box.terminal().enter("jog a").await("three").press("Down", "Tab", "Tab", "Enter");
    Wait.until(() -> box.read("picks").equals("[t,w o][three]"), terminal::screen);
    assertThat(terminal.status()).isZero();

    terminal.enter("jog a").await("t,w o  last time").await("three  last time");
  }

  @Test
  void tabCompletesAPathAndTheAnswerIsOfferedNextTime() {
    box.tasks("a: {directory: docs, variables: {v: {type: path}}, command: 'cat {{v}}'}")
        .write("docs/my notes/today.txt", "found it\n");
    Tmux terminal =
        box.terminal().enter("jog a").await("tab complete").type("m").press("Tab", "Tab", "Enter");
    assertThat(terminal.awaitLine("found it").status()).isZero();

    terminal.enter("clear; jog a").await("1 earlier").press("Up", "Enter").awaitLine("found it");
  }
}
