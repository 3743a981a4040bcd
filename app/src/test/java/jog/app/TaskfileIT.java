package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Taskfiles, run by the real Task. */
class TaskfileIT {
  /** Plans from recent files are not cached. */
  private static final String BACKDATE = "find .. -exec touch -t 202001010000 {} +";

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeTaskfile() {
    box.prependToPath(Prerequisites.peerProgram("task").getParent().toString())
        .write(
            "Taskfile.yml",
            """
            version: '3'
            silent: true
            tasks:
              emit: printf '[%s]' '{{.SIZE}}' {{.CLI_ARGS}}; echo
              forced: echo {{.CLI_FORCE}}
              ship:
                requires: {vars: [{name: REGION, enum: [east, west]}]}
                cmd: echo shipped {{.REGION}}
              wipe: {prompt: 'Really?', cmd: echo wiped}
              here: {dir: '{{.USER_WORKING_DIR}}', cmd: 'echo ${PWD##*/}'}
              'tail-*': echo tailing {{index .MATCH 0}}
            """);
  }

  @Test
  void wordsBecomeVariablesFlagsAndArguments() {
    assertThat(
            box.sh(
                    """
                    jog emit SIZE='a b' 'c d' '$HOME'; jog --again
                    jog -s 'emit SIZE=1' 'emit x' -- -y
                    jog --set SIZE=2 emit
                    jog -c 'emit SIZE=3 z'
                    jog forced --force
                    """)
                .lines())
        .containsExactly(
            "[a b][c d][$HOME]",
            "[a b][c d][$HOME]",
            "[1][-y]",
            "[][x][-y]",
            "[2]",
            "[3][z]",
            "true");
    assertThat(box.jog("--set", "SIZES=2", "emit").refused()).contains("SIZES");
  }

  @Test
  void aCachedPlanGivesTheSameResult() {
    box.sh(BACKDATE + "; jog emit").ok();
    assertThat(box.sh("JOG_JAVA_OPTS=-XX:Invalid jog emit 'a b' c").ok()).isEqualTo("[][a b][c]\n");
    assertThat(box.sh("jog emit SIZE=1 a; jog emit -- SIZE=1").lines())
        .containsExactly("[1][a]", "[][SIZE=1]");
  }

  @Test
  void theCachedPlanOfANamespacesDefaultDoesNotTakeItsOtherTasks() {
    box.write("Taskfile.yml", "version: '3'\nincludes: {web: web.yml}")
        .write("web.yml", "version: '3'\ntasks: {default: echo first, start: echo second}");
    assertThat(box.sh(BACKDATE + "; jog web; jog web; jog web start").lines())
        .containsExactly("first", "first", "second");
  }

  @Test
  void aRequiredVariableIsAskedForUnlessTheEnvironmentHasIt() {
    assertThat(box.jog("ship").refused()).contains("--set REGION=");
    box.write("west.env", "REGION=west");
    assertThat(box.sh("REGION=east jog ship; jog --env-file west.env ship").lines())
        .containsExactly("shipped east", "shipped west");
    box.terminal()
        .enter("jog ship")
        .await("west")
        .press("Down")
        .press("Enter")
        .await("shipped west");
  }

  @Test
  void yesAnswersAPrompt() {
    assertThat(box.jog("wipe").out()).doesNotContain("wiped");
    box.tasks("both: {parallel: [wipe, forced]}");
    assertThat(box.jog("both").out()).doesNotContain("wiped");
    assertThat(box.jog("-y", "wipe").ok()).contains("wiped");
  }

  @Test
  void aWildcardTaskRunsEvenUnderIfPresent() {
    assertThat(box.sh("jog --if-present tail-web; jog --if-present absent").lines())
        .containsExactly("tailing web");
  }

  @Test
  void taskGetsTheFileThatWasReadAndTheUsersFolder() {
    box.write("Taskfile.ci.yml", "version: '3'\ntasks: {here: echo other}").in("sub");
    assertThat(box.sh("jog here; jog -f ../Taskfile.ci.yml here").lines())
        .containsExactly("sub", "other");
  }
}
