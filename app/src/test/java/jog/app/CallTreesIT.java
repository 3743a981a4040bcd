package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CallTreesIT {
  private static final String LONG_COMMAND = "touch ran" + " --option".repeat(30);

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.scripts("ci", "npm run lint && make image", "lint", LONG_COMMAND)
        .write("Makefile", "image: base\n\t$(shell touch ran)\nbase:\n\ttouch ran\n");
  }

  @Test
  void aDryRunUnfoldsCallsAndAPipeGetsWholeLines() {
    assertThat(box.jog("--dry-run", "ci").ok())
        .contains("│  $ " + LONG_COMMAND + "\n", "└─ image  Makefile:1  by make, as written\n");
    assertThat(box.path("ran")).doesNotExist();
  }

  @Test
  void theGraphAndTheDocsHaveTheSameEdges() {
    assertThat(box.jog("--graph", "image").ok())
        .isEqualTo("image  Makefile:1\n└─ needs base  Makefile:3\n");
    assertThat(box.jog("--graph").ok()).startsWith("ci  ").contains("└─ calls image");
    assertThat(box.jog("--docs").ok()).contains("t0 -->|calls| t2", "t2 -->|needs| t3");
    assertThat(box.jog("--graph", "missing").status()).isEqualTo(2);
    assertThat(box.path("ran")).doesNotExist();
  }
}
