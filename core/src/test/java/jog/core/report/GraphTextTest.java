package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTextTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
    project.write("Makefile", "image: base a.c\nbase:\nx: y\ny: x\nalone:\n");
    project.write(
        "package.json",
        """
        {"scripts": {
        "ci": "npm run base && make image",
        "base": "make image",
        "prebase": "true"}}""");
  }

  private String graph() {
    Project loaded = project.load();
    return text(GraphText.of(loaded, loaded.tree().root().listedTasks()));
  }

  private String docs() {
    Project loaded = project.load();
    return MarkdownReport.of(loaded, loaded.tree().root());
  }

  @Test
  void eachTaskThatNothingLeadsToHasATreeAndSoHasACycle() {
    assertThat(graph())
        .isEqualTo(
            """
            ci  package.json:2
            ├─ calls base  package.json:3
            │  ├─ hook prebase  package.json:4
            │  └─ calls image  Makefile:1
            │     └─ needs base  Makefile:2
            └─ calls image  as above

            x  Makefile:3
            └─ needs y  Makefile:4
               └─ needs x  cycle: x → y → x

            on their own: alone
            """);
  }

  @Test
  void theDocsHaveTheSameEdgesAndTellNamesakesApart() {
    assertThat(docs())
        .contains("t0[\"ci\"]", "t1[\"base\"]", "t0 -->|calls| t1", "[\"base #40;Makefile#41;\"]");
    assertThat(docs().lines().filter(line -> line.contains("-->|"))).hasSize(7);
  }

  @Test
  void aLongChainGoesOnInAnotherTreeAndItsDiagramIsCut() {
    StringBuilder chain = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      chain.append("t").append(i).append(": t").append(i + 1).append('\n');
    }
    project.write("Makefile", chain.toString());

    assertThat(graph()).contains("needs t30  as below\n", "\nt30  Makefile:31\n", "needs t4999");
    assertThat(docs().lines().filter(line -> line.contains("-->|")))
        .hasSize(MermaidGraph.MAX_EDGES);
    assertThat(docs()).contains("only the first links");
  }
}
