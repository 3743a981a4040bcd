package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchedPathsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"0", "1"})
  void seesRenamedIgnoredAndLinkedFolders(String polls) throws Exception {
    box.write(".gitignore", "out\n")
        .write("src/old/a", "first\n")
        .write("out/b", "")
        .write("../library/c", "")
        .tasks(
            "a: {watch: [src, 'out/**', node_modules/library], command: 'grep -rh . src out ../library'}")
        .sh("mkdir node_modules && ln -s ../../library node_modules/library")
        .ok();
    RunningCommand running =
        box.env("JOG_WATCH_POLL", polls).startJog("--watch", "a").awaitOutput("first");
    box.sh("echo renamed > src/old/a && mv src/old src/new").ok();
    running.awaitOutput("renamed");
    for (String file : new String[] {"src/new/deep/a", "out/b", "../library/c"}) {
      box.write(file, "in " + file + "\n");
      running.awaitOutput("in " + file);
    }
    assertThat(running.signal("TERM").end().err())
        .contains("node_modules/library/c changed")
        .doesNotContain("warning");
  }

  @Test
  void warnsOfGlobsThatMatchNothing() throws Exception {
    box.write(".gitignore", "*.log\n")
        .write("a.log", "")
        .tasks("a:\n  command: echo ran\n  watch:\n    - '*.log'\n    - scr/**\n    - '*.yml'");
    RunningCommand running = box.startJog("--watch", "a").awaitOutput("ran");
    assertThat(running.signal("TERM").end().err().lines().filter(line -> line.contains("warning")))
        .containsExactly(
            "jog: warning: jog.yml:5:9: the watch glob `*.log` matches only ignored files, so it starts no run",
            "jog: warning: jog.yml:6:9: the watch glob `scr/**` matches no file yet");
  }
}
