package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanOptions;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvReportTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private EnvReport report(PlanOptions options, String label) {
    return new EnvReport(project.load(), project.plan(options, "t"), label);
  }

  /** The lines before the root, whose folder differs from run to run. */
  private String linesBeforeRoot(EnvReport report) {
    String text = text(report.lines());
    return text.substring(0, text.indexOf("root   " + project.root() + " ("));
  }

  @Test
  void eachVariableShowsItsOriginAndWhatItOverrode() {
    project
        .write(".env", "A=1\nB=1\nC=1")
        .write(".env.development", "A=2")
        .write(".env.local", "A=3")
        .env("B", "outer")
        .env("D", "outer")
        .tasks("t: {dotenv: true, env: {A: own, D: own}, command: T}");

    assertThat(linesBeforeRoot(report(PlanOptions.DEFAULT, "t")))
        .isEqualTo(
            """
        A=own    jog.yml:2, over .env.local:1, .env.development:1, .env:1
        B=outer  the environment, over .env:2
        C=1      .env:3
        D=own    jog.yml:2, over the environment

        files  .env, .env.development, .env.local
        mode   development
        """);
  }

  @Test
  void theLabelChoosesTheProcessAndTheLastIsTheDefault() {
    project.tasks(
        "a: {env: {A: 1}, command: A}\nt: {needs: a, dotenv: true, directory: sub, command: T}");

    assertThat(linesBeforeRoot(report(PlanOptions.DEFAULT, "a")))
        .isEqualTo("A=1  jog.yml:2\n\nfiles  none is loaded; --dotenv asks for them\n");
    assertThat(linesBeforeRoot(report(PlanOptions.DEFAULT, "other")))
        .isEqualTo("\nfiles  none was found\nmode   development\n");
  }

  @Test
  void secretsAreMaskedAndJavaScriptIsNotRun() {
    project
        .write("env.js", "")
        .write("a.env", "")
        .tasks("t: {variables: {key: {secret: true}}, command: 'T {{key}}'}");
    List<Path> files = List.of(project.path("a.env"), project.path("env.js"));
    PlanOptions options =
        PlanOptions.DEFAULT
            .plusAnswers(Map.of("key", "hunter2"))
            .withDotenv(new DotenvOptions(false, Optional.empty(), files, Map.of()));

    assertThat(linesBeforeRoot(report(options, "t")))
        .isEqualTo(
            """
        JOG_SECRET_1=••••••  the secret key
        env.js  computed when run

        files  a.env, env.js
        """);
  }

  @Test
  void jsonHasTheSameFacts() {
    project
        .write(".env", "A=1")
        .write("yarn.lock", "")
        .tasks("t: {dotenv: true, env: {A: own}, command: T}");

    assertThat(report(PlanOptions.DEFAULT, "t").json())
        .isEqualToIgnoringWhitespace(
            """
        {"version": 1,
         "variables": [{"from": "jog.yml:2", "name": "A", "overrode": [".env:1"], "value": "own"}],
         "files": ["ROOT/.env"], "mode": "development", "root": "ROOT",
         "rootFoundBy": "the nearest lockfile, yarn.lock"}
        """
                .replace("ROOT", project.root().toString()));
  }
}
