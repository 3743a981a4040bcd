package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dry run, the preview and the docs say each thing about another tool's task once. */
class DelegatedTaskTextTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String heading() {
    return text(PlanText.heading(project.task("t"), project.host(), 0));
  }

  private String docsEntry() {
    Project loaded = project.load();
    String page = MarkdownReport.of(loaded, loaded.tree().root());
    return page.substring(page.indexOf("### `t`"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deno.json     | {"tasks": {"t": "compile all"}}
          composer.json | {"scripts": {"t": ["compile all", "pack"]}}
          """)
  void aCommandThatStandsInForTheDescriptionIsShownOnce(String file, String json) {
    project.write(file, json);
    assertThat(heading() + text(PlanText.of(project.plan("t"), project.host())))
        .containsOnlyOnce("compile all");
    assertThat(docsEntry()).containsOnlyOnce("compile all");
    assertThat(project.task("t").summary()).startsWith("compile all");
  }

  @Test
  void aRealDescriptionIsShown() {
    project.write("deno.json", "{tasks: {t: {description: 'Builds', command: 'compile'}}}");
    assertThat(heading()).contains("Builds");
    assertThat(docsEntry()).contains("Builds");
  }

  @Test
  void theDocsDoNotListParametersAgain() {
    project.write("justfile", "t host port='80' *rest:\n");
    assertThat(docsEntry())
        .contains("- Variable `host`")
        .containsOnlyOnce("port=")
        .containsOnlyOnce("*rest")
        .doesNotContain("Takes");
  }

  @Test
  void theDocsKeepWhatOnlyAParameterSays() {
    project.write("justfile", "[arg('zone', long, short)]\nt host zone +files:\n");
    assertThat(docsEntry()).contains("- Takes: `--zone|-z zone`, `+files`\n");
  }

  @Test
  void theDocsListOnlyTheRequiredVariablesThatAreNotAskedFor() {
    project.write(
        "Taskfile.yml",
        "version: 3\nvars: {B: b}\ntasks: {t: {requires: {vars: [{name: A, enum: [x, y]}, B]}}}");
    assertThat(docsEntry()).contains("- Variable `A`", "- Takes: `B`\n");
  }
}
