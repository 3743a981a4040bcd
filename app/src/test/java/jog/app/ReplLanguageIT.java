package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.app.repl.BuiltIn;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import jog.core.task.EnvVar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The REPL's lines, with no terminal. */
class ReplLanguageIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.tasks(
            """
        build: echo built
        args: printf '[%s]'
        fail: exit 3
        version: echo task
        dev: {variables: {port: Which}, command: 'echo {{port}} $port'}
        login: {variables: {token: {secret: true}}, command: 'echo {{token}}'}
        """)
        .scripts();
  }

  private CommandResult lines(String text) {
    return box.write("../input", text).sh("jog -q -i < " + box.path("../input"));
  }

  @Test
  void partsAreJoinedAsInAShell() {
    assertThat(
            box.jog(
                    "-c",
                    "true && build; fail || echo $?; fail && build; echo 'a && b' \"$(echo c; echo d)\" # ; build")
                .lines())
        .containsExactly("built", "3", "a && b c", "d");
    assertThat(box.jog("-c", "x=1; echo $x; fail").status()).isEqualTo(3);
  }

  @Test
  void compoundSyntaxGoesToTheShellWhole() {
    assertThat(
            lines(
                    "for i in 1 2; do\n echo $i\ndone\ncat <<END\nbuild\nEND\nf() { echo f; }; f\nbuild &&\n build\necho 'a!b' 'c\\d' \\\n e")
                .lines())
        .containsExactly("1", "2", "build", "f", "built", "built", "a!b c\\d e");
  }

  @Test
  void precedenceIsAliasThenBuiltInThenTaskThenShell() {
    assertThat(
            lines(
                    "version\nrun version\nrun bui\nalias version='echo alias'\nversion\n:version short\nenv | grep -c npm_lifecycle\npassthru build")
                .out()
                .lines())
        .containsExactly(
            Sandbox.NAME.replaceFirst("-", " "),
            "task",
            "built",
            "alias",
            Sandbox.NAME.substring(4),
            "0");
  }

  @Test
  void tasksAndBuiltInsTakeGlobsPipesAndRedirections() {
    assertThat(
            lines(
                    "args *.yml 'a b' \"$LANG\"; echo\nbuild | tr a-z A-Z\nset port 5\ndev > out 2>&1; cat out\nlist scripts | grep -c .\nport=6 dev")
                .lines())
        .containsExactly("[jog.yml][a b][C.UTF-8]", "BUILT", "5 5", "6", "6 6");
  }

  @Test
  void aliasesPersistTakeArgumentsAndCannotLoop() {
    lines("alias a='b 1' b='a 2'\nalias echo='echo x'\nalias --project own='build && args'").ok();
    assertThat(box.jog("-c", "echo y; own z").ok()).isEqualTo("x y\nbuilt\n[z]");
    assertThat(box.jog("-c", "a").status()).isEqualTo(127);
    assertThat(box.in("../other").jog("-c", "unalias a b; list aliases").lines())
        .containsExactly("echo  echo x");
  }

  @Test
  void setLastsForTheSessionAndWritePersists() {
    assertThat(
            lines("write port 1\nwrite --global all yes\nset port 2\ndev\ndev 3\nunset port\nget")
                .lines())
        .containsExactly("2 2", "3 2", "all=yes");
    assertThat(box.jog("dev").ok()).isEqualTo("1 1\n");
    assertThat(box.jog("-c", "write token abc").refused()).contains("secret");
    assertThat(box.jog("-c", "set token abc; login; get token").lines())
        .containsExactly("abc", EnvVar.MASK);
    assertThat(box.in("../other").jog("-c", "get").lines()).containsExactly("all=yes");
  }

  @Test
  void editsAreSeenAtTheNextLineAndInputIsLeftForCommands() {
    assertThat(
            lines(
                "echo '  new: echo fresh' >> jog.yml\nnew\nread x; echo got $x\nthis\nexit 4\nbuild"))
        .isEqualTo(new CommandResult(4, "fresh\ngot this\n", ""));
  }

  @Test
  void aDryRunRunsNothingUntilItIsOff() {
    assertThat(lines("show dev\ndry-run on\ntouch x\nbuild\ndry-run off\nbuild\nagain").ok())
        .contains("$ echo {{port}}", "$ touch x", "$ echo built")
        .endsWith("$ echo built\nbuilt\nbuilt\n");
    assertThat(box.path("x")).doesNotExist();
  }

  @Test
  void useAndCdChangeTheProjectAndFolder() {
    box.write("../api/jog.yml", "options: {build: echo api}")
        .in("sub")
        .in("")
        .jog("--add-project", "api", "../api")
        .ok();
    assertThat(lines("cd sub\nuse api\nbuild\nuse -\ncwd\ncd\npwd\nuse ../api\ninfo").lines())
        .startsWith("api", box.path("sub").toString(), box.path("").toString(), "project  api");
  }

  @Test
  void everyBuiltInHasHelp() {
    String names =
        Stream.of(BuiltIn.values())
            .map(each -> "help " + each.commandName())
            .collect(Collectors.joining("\n"));
    assertThat(lines(names).lines()).hasSize(BuiltIn.values().length);
    assertThat(box.jog("-c", ":hlep").refused()).contains("Did you mean `:help`");
  }
}
