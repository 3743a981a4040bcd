package jog.core.source.vscode;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.StringJoiner;
import jog.core.host.Os;
import jog.core.plan.Step;
import jog.core.task.EnvVar;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VsCodeReaderTest {
  private TestProject project;
  private SourceProbe probe;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    probe = new SourceProbe(project);
  }

  /** Writes the file, with backticks for JSON's quotes. */
  private void file(String otherKeys, String tasks) {
    String json = "{ // A comment\n" + otherKeys + "`tasks`: [" + tasks + ",]}";
    project.write(".vscode/tasks.json", json.replace('`', '"'));
  }

  private void task(String keys) {
    file(
        """
        `inputs`: [
          {`id`: `who`, `type`: `promptString`, `description`: `Who?`, `default`: `me`},
          {`id`: `key`, `type`: `promptString`, `password`: true},
          {`id`: `how`, `type`: `pickString`, `options`: [``, {`label`: `Fast`, `value`: `-a -b`}]},
          {`id`: `pid`, `type`: `command`, `command`: `pick`}],
        """,
        "{`label`: `t`, " + keys + "}");
  }

  @Test
  void aFolderInsideARepositoryMayBeAWorkspace() {
    project
        .write("api/.vscode/tasks.json", "{\"tasks\": [{\"label\": \"t\", \"command\": \"x\"}]}")
        .in("api/src");
    assertThat(probe.foldersAndWords("vscode:t")).containsExactly("api$ x");
  }

  @Test
  void warnsOfATaskWithoutALabel() {
    file("", "{`type`: `shell`, `command`: `x`}");
    assertThat(probe.locatedCauses()).containsExactly("tasks.json:2 this task has no label");
  }

  private static String echo(String label, String keys) {
    return "{`label`: `" + label + "`, `command`: `echo`, `args`: [`" + label + "`], " + keys + "}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          `command`: `a b && c ${HOME} {{args}}`                         | a b && c ${HOME} {{args}}
          `command`: [`a`, `b`]                                          | a b
          `command`: `my tool`, `args`: [`a b`, `*.c`, `&&`, `-m='a b'`] | 'my tool' 'a b' *.c && -m='a b'
          `command`: `a`, `args`: [{`value`: `$A`, `quoting`: `strong`}] | a '$A'
          `command`: `a`, `args`: [{`value`: `$A`, `quoting`: `weak`}]   | a "$A"
          `command`: `a`, `args`: [{`value`: `b c`, `quoting`: `escape`}] | a b\\ c
          `command`: `a`, `args`: [`1`], `linux`: {`args`: [`2`]}, `osx`: {`command`: `b`} | a 2
          `command`: `a ${workspaceFolderBasename}${/}b`                 | a project/b
          `command`: `a ${env:FLAGS} ${env:UNSET}b`                      | a -x '$(y)' b
          `command`: `a`, `args`: [`${env:FLAGS}`]                       | a '-x $(y)'
          `command`: `a ${config:tool.path}`                             | a 'project/my tool'
          """)
  void writesAShellLine(String keys, String line) {
    project.env("FLAGS", "-x $(y)");
    project.write(
        ".vscode/settings.json", "{\"tool.path\": \"${workspaceFolderBasename}/my tool\"}");
    task("`type`: `shell`, " + keys);
    assertThat(probe.lines("vscode:t")).containsExactly(line);
  }

  @Test
  void aProcessGetsItsWordsFolderAndEnvironment() {
    task(
        "`command`: `a`, `args`: [`*`, `${workspaceFolder}`], `options`: {`cwd`: `sub`, `env`: {`A`: `${userHome}`}}");
    project.in("elsewhere");
    Step.Run run = probe.runs("vscode:t", "-v").get(0);
    assertThat(run.words()).containsExactly("a", "*", project.root().toString(), "-v");
    assertThat(run.folder()).isEqualTo(project.path("sub"));
    assertThat(probe.environment("vscode:t")).containsEntry("A", project.home().toString());
  }

  @Test
  void aNamedShellGetsOnlyTheGivenFlags() {
    task(
        "`type`: `shell`, `command`: `a b`, `options`: {`shell`: {`executable`: `zsh`, `args`: [`-lc`]}}");
    assertThat(probe.runs("vscode:t", "c d").get(0).words())
        .containsExactly("zsh", "-lc", "a b 'c d'");
  }

  @Test
  void windowsUsesPowerShell() {
    task("`type`: `shell`, `command`: `a`, `windows`: {`command`: `my tool`, `args`: [`a${/}b`]}");
    project.os(Os.WINDOWS);
    assertThat(probe.runs("vscode:t").get(0).words())
        .containsExactly("powershell", "-c", "& 'my tool' a\\b");
  }

  @Test
  void theTopOfTheFileFillsWhatATaskLacks() {
    file(
        "`type`: `shell`, `command`: `make`, `args`: [`-s`], `options`: {`env`: {`A`: `1`}},",
        "{`label`: `a`, `args`: [`*`]}, {`label`: `b`, `command`: `x`, `options`: {`env`: {`B`: `2`}}}");
    assertThat(probe.lines("vscode:a")).containsExactly("make -s *");
    assertThat(probe.environment("vscode:a")).containsKey("A");
    assertThat(probe.environment("vscode:b")).containsKey("B").doesNotContainKey("A");
  }

  @Test
  void namesNeedNoQuotesAndLabelsStillWork() {
    file(
        "",
        String.join(
            ",",
            echo("Run all", "`detail`: `Every test`"),
            echo("db: reset", ""),
            echo("a b", ""),
            echo("a-b", ""),
            echo("inner", "`hide`: true")));
    assertThat(probe.names())
        .containsExactly("vscode:Run-all", "vscode:db:reset", "vscode:a b", "vscode:a-b");
    assertThat(probe.lines("Run all")).containsExactly("echo 'Run all'");
    assertThat(probe.task("vscode:Run-all").summary()).isEqualTo("Every test");
    assertThat(probe.lines("inner")).containsExactly("echo inner");
  }

  @Test
  void inputsBecomeVariablesAndAnswersStayText() {
    task("`type`: `shell`, `command`: `a ${input:who} '${input:who}' ${input:how}`");
    assertThat(probe.task("vscode:t").variables())
        .extracting(variable -> variable.question() + variable.defaultValue() + variable.choices())
        .containsExactly("Who?Optional[me][]", "howOptional.empty[, -a -b]");
    assertThat(probe.lines("vscode:t", "'; b", "")).containsExactly("a ''\\''; b' ''\\''; b' ");
    assertThat(probe.lines("vscode:t")).containsExactly("a {{who}} '{{who}}' {{how}}");
  }

  @Test
  void aValueFromTheEnvironmentIsNeitherShownNorCached() {
    task("`command`: `a`, `options`: {`env`: {`A`: `${env:TOKEN}`}}");
    assertThat(probe.runs("vscode:t").get(0).environment())
        .anyMatch(variable -> variable.name().equals("A") && variable.kind() == EnvVar.Kind.SECRET);
  }

  @Test
  void dependenciesRunTogetherOrInOrderAndOnce() {
    file(
        "",
        String.join(
            ",",
            echo("all", "`dependsOn`: [`a`, `b`]"),
            echo("a", "`dependsOn`: [`c`, `d`]"),
            echo("b", "`dependsOn`: [`c`, `d`]"),
            echo("c", ""),
            echo("d", ""),
            "{`label`: `order`, `dependsOn`: [`d`, `c`], `dependsOrder`: `sequence`}"));
    assertThat(probe.task("vscode:all").flow().parallel()).hasSize(2);
    assertThat(probe.lines("vscode:all"))
        .containsExactly("echo c", "echo d", "echo a", "echo b", "echo all");
    assertThat(probe.task("vscode:order").flow().parallel()).isEmpty();
    assertThat(probe.lines("vscode:order")).containsExactly("echo d", "echo c");
  }

  @Test
  void npmAndCargoTasksGoToTheirTools() {
    project.write("web/package.json", "{}").write("web/pnpm-lock.yaml", "");
    file(
        "",
        """
        {`type`: `npm`, `script`: `a`},
        {`type`: `npm`, `script`: `b`, `path`: `web/`, `label`: `site`},
        {`type`: `cargo`, `command`: `test`, `args`: [`-q`]},
        {`label`: `all`, `dependsOn`: [`npm: install`, {`type`: `npm`, `script`: `b`, `path`: `web`}]}
        """);
    assertThat(probe.names()).containsExactly("vscode:site", "vscode:cargo:test", "vscode:all");
    assertThat(probe.lines("vscode:npm:a", "-x")).containsExactly("npm run a -- -x");
    assertThat(probe.lines("vscode:all")).containsExactly("npm install", "pnpm run b");
    assertThat(probe.runs("vscode:site").get(0).folder()).isEqualTo(project.path("web"));
    assertThat(probe.lines("vscode:cargo:test")).containsExactly("cargo test -q");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          `command`: `cc ${file}`                                  | ${file}
          `command`: `a`, `options`: {`cwd`: `${fileDirname}`}     | ${fileDirname}
          `command`: `a`, `args`: [`${command:x.y}`]               | ${command:x.y}
          `command`: `${config:unset}`                             | ${config:unset}
          `command`: `${workspaceFolder:other}/a`                  | ${workspaceFolder:other}
          `command`: `a ${input:pid}`                              | ${input:pid}
          `command`: `a\\u0000`                                    | NUL
          `type`: `docker-build`                                   | an extension
          `windows`: {`command`: `a`}                              | no command
          `command`: `a`, `dependsOn`: `tsc: build`                | not in the file
          """)
  void refusesAndHides(String keys, String reason) {
    task(keys + "}, {`label`: `outer`, `command`: `a`, `dependsOn`: `t`");
    assertThat(probe.names()).isEmpty();
    assertThat(probe.causes()).isEmpty();
    assertThat(probe.refusal("vscode:t")).contains(reason);
    assertThat(probe.refusal("vscode:outer")).contains("dependency `t`", reason);
  }

  @Test
  void warnsOfAnUndefinedInput() {
    task("`command`: `a ${input:none}`}, {`label`: `outer`, `command`: `a`, `dependsOn`: `t`");
    assertThat(probe.names()).isEmpty();
    assertThat(probe.causes())
        .containsExactly("this task uses `${input:none}`, which is not defined");
    assertThat(probe.refusal("vscode:t")).contains("not defined");
    assertThat(probe.refusal("vscode:outer")).contains("dependency `t`", "not defined");
  }

  @Test
  void nothingWaitsForABackgroundTask() {
    file(
        "",
        String.join(
            ",",
            echo("watch", "`isBackground`: true"),
            echo("b", ""),
            "{`label`: `both`, `dependsOn`: [`watch`, `b`]}",
            "{`label`: `last`, `dependsOn`: [`b`, `watch`], `dependsOrder`: `sequence`}",
            "{`label`: `first`, `dependsOn`: [`watch`, `b`], `dependsOrder`: `sequence`}",
            echo("after", "`dependsOn`: `both`")));
    assertThat(probe.names())
        .containsExactly("vscode:watch", "vscode:b", "vscode:both", "vscode:last");
    assertThat(probe.refusal("vscode:after")).contains("background task `watch`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "[]", "{\"tasks\": 1}"})
  void aBrokenFileIsOneWarning(String text) {
    project.write(".vscode/tasks.json", text);
    assertThat(probe.causes()).hasSize(1);
  }

  @Test
  void survivesLongChainsCyclesAndOddValues() {
    StringJoiner tasks = new StringJoiner(",").add("1, null, {}, {`label`: []}");
    for (int i = 0; i < 5_000; i++) {
      tasks.add("{`label`: `t" + i + "`, `dependsOn`: `t" + (i + 1) % 5_000 + "`}");
    }
    tasks.add(
        "{`label`: `odd`, `command`: `"
            + "${".repeat(100_000)
            + "`, `args`: [{}, null], `options`: 1}");
    file("", tasks.toString());
    assertThat(probe.names()).hasSize(5_001);
    assertThat(probe.refusal("vscode:t0")).isNotEmpty();
    project.write(".vscode/tasks.json", "[".repeat(100_000));
    assertThat(probe.causes()).hasSize(1);
  }
}
