package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import jog.core.plan.PlanOptions;
import jog.core.source.Project;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllPlansReportTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @Test
  void everyTaskGetsItsPlanOrItsProblem() {
    Project loaded =
        project.write("Makefile", "a:\n\ttrue\n").tasks("a: A\nb: {needs: nope}").load();
    TestConsole console = TestConsole.piped();

    AllPlansReport.print(
        loaded,
        loaded.tree().root(),
        PlanOptions.DEFAULT.plusAnswers(Map.of("unused", "x")),
        console.console());

    assertThat(console.out())
        .isEqualTo(
            """
        project

        a  jog.yml:2
            in   .
            $ A

        b  jog.yml:3
            error: jog.yml:3:14: there is no task `nope`

        a  Makefile:1
            shadowed; it runs with --from make
            in   .
            $ make a
            by   make, as written
                 │ true
        """);
  }
}
