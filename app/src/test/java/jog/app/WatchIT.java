package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WatchIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  @OnEveryMachine
  void aChangeEndsTheOldRunAndStartsTheNext() throws Exception {
    box.write(".gitignore", "out/\n*.log\n")
        .write("out/x", "")
        .write("node_modules/x", "")
        .write("a.txt", "one\n")
        .tasks(
            "a: kill -0 $(cat ../pid) 2>&- && grep -qv ') Z' /proc/$(cat ../pid)/stat && echo old is alive; (sleep 99 & echo $! > ../pid); cat a.txt new/deep/* 2>&-; sleep 99");
    RunningCommand running = box.startJog("--watch", "a").awaitOutput("one");
    box.sh("touch out/y node_modules/y .git/y z.log; echo two > ../t; mv ../t a.txt").ok();
    running.awaitOutput("two");
    box.write("new/deep/b", "three\n");
    CommandResult result = running.awaitOutput("three").signal("TERM").end();
    assertThat(result.status()).isEqualTo(143);
    assertThat(result.out()).doesNotContain("old is alive");
    assertThat(result.err().lines().filter(line -> line.endsWith("changed")))
        .startsWith("jog: a.txt changed")
        .allMatch(line -> line.matches("jog: (a.txt|new/deep/b) changed"));
    assertThat(box.isRunning("../pid")).isFalse();
  }

  @Test
  void globsNarrowWhatIsWatched() throws Exception {
    box.write("src/a.js", "one\n").tasks("a: {watch: ['src/**/*.js'], command: cat src/a.js}");
    RunningCommand running = box.startJog("--watch", "a").awaitOutput("one");
    box.write("src/other.txt", "").write("src/a.js", "two\n");
    assertThat(running.awaitOutput("two").signal("TERM").end().err())
        .contains("src/a.js changed")
        .doesNotContain("other.txt");
  }
}
