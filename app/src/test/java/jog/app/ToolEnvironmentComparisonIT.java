package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.EnvironmentComparison;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Compares the variables that a task gets through jog with those under its own tool. */
class ToolEnvironmentComparisonIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void make() {
    Prerequisites.program("make");
    box.write("Makefile", "-include .env\nexport OWN = $(FROM_FILE)\nshow:\n\t@env\n").in("below");
    assertThat(EnvironmentComparison.assertSame(box, "cd .. && make", "show V=1"))
        .contains("OWN=.env", "V=1");
  }

  @Test
  void task() {
    box.prependToPath(Prerequisites.peerProgram("task").getParent().toString())
        .write("Taskfile.yml", "version: 3\ndotenv: [.env.local]\ntasks: {show: env}")
        .in("below");
    assertThat(EnvironmentComparison.assertSame(box, "task", "show"))
        .contains("FROM_FILE=.env.local");
  }

  @Test
  void deno() {
    box.withPeer("deno")
        .env("DENO_NO_UPDATE_CHECK", "1")
        .write("deno.json", "{\"tasks\": {\"show\": \"env\"}}")
        .in("below");
    assertThat(EnvironmentComparison.assertSame(box, "deno task", "show"))
        .contains("INIT_CWD=" + box.path("below"));
  }
}
