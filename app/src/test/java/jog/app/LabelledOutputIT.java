package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Prerequisites;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Output shows while its task still runs. */
class LabelledOutputIT {
  private static final String INTERRUPTED_PROMPT =
      """
      a: printf 'Name? '; until [ -e end ]; do sleep 0.05; done; echo rest
      b: until [ -e go ]; do sleep 0.05; done; echo other >&2
      """;

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aPythonProgramsLinesShowAsTheyArePrinted() throws Exception {
    box.tasks(
        "a: "
            + Prerequisites.program("python3")
            + " -c 'import time; print(6 * 7); time.sleep(999)'");
    box.startJog("-p", "a").awaitOutput("[a] 42\n").signal("TERM").end();
  }

  @Test
  void aPromptShowsOnATerminalAndIsNotGluedToOtherLines() {
    Tmux terminal = box.tasks(INTERRUPTED_PROMPT).terminal().enter("jog -q -p a b");
    terminal.awaitLine("[a] Name?");
    box.write("go", "");
    terminal.awaitLine("[b] other");
    box.write("end", "");
    terminal.awaitLine("[a] rest");
  }

  private String outputAroundAPrompt(String redirection) {
    RunningCommand jog =
        box.tasks(INTERRUPTED_PROMPT).start("/bin/sh", "-c", "exec jog -q -p a b " + redirection);
    jog.awaitOutput("[a] Name? ");
    box.write("go", "");
    Wait.until(() -> (jog.out() + box.read("err")).contains("other"), jog::out);
    box.write("end", "");
    return jog.end().ok();
  }

  @Test
  void standardErrorEndsAPromptWhereBothStreamsAreOneFile() {
    assertThat(outputAroundAPrompt("2>&1")).isEqualTo("[a] Name? \n[b] other\n[a] rest\n");
  }

  @Test
  void standardErrorLeavesAPromptAloneWhereItLeadsElsewhere() {
    assertThat(outputAroundAPrompt("2>err")).isEqualTo("[a] Name? rest\n");
  }
}
