package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.JustPeer;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A justfile's recipes through the launcher, its cached plans, the REPL and the prompt. */
class JustIT {
  /** With this invalid option, only a cached plan can succeed. */
  private static final String WITHOUT_JVM = "JOG_JAVA_OPTS='-Xshare:auto -XX:+NoSuchFlag' ";

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeJustfile() {
    JustPeer.addTo(box)
        .write("db.just", "start:\n  @echo started\nstop how:\n  @echo stopped {{how}}")
        .write(
            "justfile",
            """
            mode := 'plain'
            mod db
            show:
              @echo {{mode}}
            pass *words:
              @echo '[{{words}}]'
            [arg('to', long, pattern='north|south', help='Where to')]
            go to:
              @echo {{mode}} {{to}}
            [confirm]
            risky:
              @echo done
            """);
  }

  /** Plans from recent files are not cached. */
  private void backdateFiles() {
    box.sh("touch -t 202001010000 *").ok();
  }

  @Test
  void aCachedPlanPassesWordsOnlyWhereTheyStayArguments() {
    backdateFiles();
    box.sh("jog show && jog pass && jog db").ok();

    assertThat(box.sh(WITHOUT_JVM + "jog pass -- -x a=b -- c && jog --again").lines())
        .containsExactly("[-x a=b -- c]", "[-x a=b -- c]");
    assertThat(box.sh(WITHOUT_JVM + "jog db && jog show mode=fast && jog --again").lines())
        .containsExactly("started", "fast", "fast");
    assertThat(box.sh(WITHOUT_JVM + "jog show").lines()).containsExactly("plain");
    assertThat(box.jog("db", "stop").refused()).contains("--set how=");
  }

  @Test
  void aCachedPlanSeesANearerJustfileInAnyCase() {
    backdateFiles();
    box.in("it's [a]").jog("show").ok();
    assertThat(box.sh(WITHOUT_JVM + "jog show").lines()).containsExactly("plain");

    box.write("it's [a]/JustFile", "show what:");

    assertThat(box.jog("show").refused()).contains("--set what=");
  }

  @Test
  void overridesOptionsAndYesWorkInSeriesAndInTheRepl() {
    assertThat(box.sh("jog -y -s 'show mode=a' 'go --to north' db risky").lines())
        .containsExactly("a", "plain north", "started", "done");
    assertThat(box.sh("jog --set mode=b go south && jog --again").lines())
        .containsExactly("b south", "b south");
    assertThat(box.sh("jog mode=d go north && jog --again").lines())
        .containsExactly("d north", "d north");
    assertThat(box.jog("other=e", "show").refused()).contains("no task");
    assertThat(box.jog("-c", "go north mode=c; db::stop now; run db").lines())
        .containsExactly("c north", "stopped now", "started");
  }

  @Test
  void onlyYesConfirmsForJustAlsoWhereASecondJvmRunsThePlan() {
    box.tasks("both: {parallel: [show, risky]}");

    assertThat(box.jog("risky").err()).contains("not confirmed");
    assertThat(box.sh("jog both 2>&1").out()).contains("not confirmed");
    assertThat(box.jog("-y", "both").ok()).contains("done");
  }

  @Test
  void aRequiredOptionIsAskedForWithItsChoices() {
    box.terminal()
        .enter("jog go mode=asked")
        .await("Where to")
        .await("south")
        .press("Enter")
        .awaitLine("asked north");
  }

  @Test
  void justGetsTheFileThatJogRead() {
    box.write("ci/more.just", "[no-cd]\nshow:\n  @echo more ${PWD##*/}");

    assertThat(box.jog("-f", "ci/more.just", "show").lines()).containsExactly("more project");
  }
}
