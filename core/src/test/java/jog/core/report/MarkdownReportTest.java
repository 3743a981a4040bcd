package jog.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownReportTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String page() {
    Project loaded = project.load();
    return MarkdownReport.of(loaded, loaded.tree().root());
  }

  @Test
  void aPageHasContentsAGraphAndEveryFactOfEachTask() {
    project.write(
        "jog.yml",
        """
        shop:
          options:
            build: {dotenv: true, command: make}
            hidden: {hidden: true, command: H}
            deploy:
              description: "Ship *it*\\nnow"
              aliases: [ship]
              variables:
                tag: Which tag?
                region: {choices: [eu, us], default: eu}
              when: {os: linux}
              requires: [TOKEN]
              confirm: Sure?
              needs: build
              series: [build]
              parallel: [build]
              finally: [build, rm x]
              dotenv: [conf/a.env, ../b.env]
              directory: api
              ignore-errors: true
              command: {windows: 'go.cmd {{tag}}', default: './go {{tag}} {{region}}'}
        """);

    assertThat(page())
        .isEqualTo(
            """
        ## shop tasks

        - [`build`](#build)
        - [`deploy`](#deploy): Ship \\*it\\*

        ```mermaid
        flowchart LR
          t0["deploy"]
          t1["build"]
          t0 -->|needs| t1
          t0 -->|series| t1
          t0 -->|parallel| t1
          t0 -->|finally| t1
        ```

        ### `build`

        - Run: `jog build`
        - Loads: `.env*`
        - From: `jog.yml`

        ```sh
        make
        ```

        ### `deploy`

        Ship \\*it\\* now

        - Run: `jog deploy <tag> [region]`, or `jog ship`
        - Variable `tag`: Which tag?
        - Variable `region`: region (one of eu, us; default eu)
        - Condition: only when the OS is linux
        - Requires: `TOKEN`
        - Asks first: `Sure?`
        - Needs: `build`
        - Runs in order: `build`
        - Runs together: `build`
        - Finally: `build`, `rm x`
        - Loads: `conf/a.env`, `b.env`
        - Folder: `api`
        - A failure is ignored
        - From: `jog.yml`

        On windows:

        ```sh
        go.cmd {{tag}}
        ```

        Elsewhere:

        ```sh
        ./go {{tag}} {{region}}
        ```
        """);
  }

  @Test
  void anUntitledPageDoesNotNameItsFolderAndKeepsItsAnchor() {
    project.tasks("tasks: T");

    assertThat(page()).startsWith("## Tasks\n\n- [`tasks`](#tasks-1)\n\n### `tasks`\n");
  }

  @Test
  void eachTaskIsGivenACommandLineThatReachesIt() {
    project
        .tasks("t: {needs: '@x'}\n'@x': X\n'-y': Y")
        .write("package.json", "{\"scripts\": {\"t\": \"T\", \"pret\": \"P\"}}");

    assertThat(page().lines().filter(line -> line.matches("- (Run|Hooks):.*")))
        .containsExactly(
            "- Run: `jog t`",
            "- Run: `jog -- @x`",
            "- Run: `jog -- -y`",
            "- Run: `jog pret`",
            "- Run: `jog --from npm t`",
            "- Hooks: `pret`");
  }
}
