package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Machine;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Disks, folders and shells that differ from those of a usual Linux. */
class OtherSystemsIT {
  private static final String WITHOUT_JVM = "JOG_JAVA_OPTS='-Xshare:auto -XX:+NoSuchFlag' ";

  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void plansAreCachedOnADiskThatIgnoresCase() {
    Machine.ignoreCase(box);
    box.scripts("a", "echo ran").write("Makefile", "m:\n").write("justfile", "j:\n");
    box.sh("[ -e ./makefile ] && touch -t 202001010000 * . && jog a").ok();
    assertThat(box.sh(WITHOUT_JVM + "jog a").ok()).isEqualTo("ran\n");
    assertThat(box.sh("mv Makefile t; mv t makefile; " + WITHOUT_JVM + "jog a").err())
        .contains("NoSuchFlag");
  }

  @Test
  void tasksRunWhereJavaCannotOpenTheLaunchersPipe() {
    Machine.hide(box, "/dev/fd");
    assertThat(box.tasks("a: echo ran; exit 5").jog("a").status()).isEqualTo(5);
  }

  /** With no cache folder either, JLine's library can be unpacked nowhere, and stty serves. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theMenuAndTheReplNeedNoTemporaryFolder(boolean hasCache) {
    box.tasks("a: echo ran").env("JOG_JAVA_OPTS", "-Xshare:auto -Djava.io.tmpdir=/dev/null");
    if (hasCache) {
      Machine.hide(box, "/bin/stty:/usr/bin/stty");
    } else {
      box.env("XDG_CACHE_HOME", "/dev/null");
    }
    Tmux terminal = box.terminal().enter("jog").await("enter run").press("Enter").awaitLine("ran");
    assertThat(terminal.status()).isZero();
    terminal.enter("jog -i").await("project").enter("echo $((6 * 7))").awaitLine("42");
    assertThat(terminal.enter("exit").status()).isZero();
    assertThat(terminal.screen()).doesNotContainIgnoringCase("warning");
  }

  @Test
  void completionNeedsNoCompopt() {
    box.tasks("alpha: {variables: {region: Where}, command: 'true'}\nb: 'true'")
        .write("my notes.txt", "")
        .write("folder/inner", "");
    Tmux terminal =
        box.terminal()
            .enter("enable -n compopt; eval \"$(jog --completion bash)\"; clear; echo loaded")
            .awaitLine("loaded");
    terminal.type("jog --set reg\teu al\t.").await("jog --set region=eu alpha .").press("C-u");
    terminal.type("jog b my\tfo\t\t.").await("jog b my\\ notes.txt folder/inner .");
    assertThat(terminal.screen()).doesNotContain("compopt");
  }

  @Test
  void theCheckoutsLauncherFollowsLinksWithoutReadlinkF() {
    box.write("old/readlink", "#!/bin/sh\n[ \"$1\" != -f ] && PATH=${PATH#*:} exec readlink \"$@\"")
        .prependToPath("old")
        .write("clone/target/jog/bin/jog", "#!/bin/sh\necho built")
        .env("CHECKOUT", Sandbox.CHECKOUT.toString())
        .sh(
            "cp \"$CHECKOUT/jog\" clone; touch clone/target/jog/built; mkdir l; ln -s ../clone/jog l")
        .ok();
    assertThat(box.sh("l/jog").ok()).isEqualTo("built\n");
  }
}
