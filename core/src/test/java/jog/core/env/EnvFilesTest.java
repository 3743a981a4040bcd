package jog.core.env;

import static java.util.Map.entry;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvFilesTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          prod | .env .env.prod .env.local .env.prod.local app/.env
          test | .env .env.test app/.env
          local | .env .env.local app/.env
          """)
  void theCascadeRunsFromTheRootDown(String mode, String expected) {
    for (String name :
        List.of(
            "../.env",
            ".env",
            ".env.prod",
            ".env.test",
            ".env.local",
            ".env.prod.local",
            ".env.test.local",
            "app/.env",
            "app/.env.local/bin",
            "app/below/.env")) {
      project.write(name, "");
    }
    assertThat(envFiles().cascade(project.root(), project.path("app"), mode))
        .isEqualTo(paths(expected.split(" ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a/b", "a\\b"})
  void aModeMustFitInAFileName(String mode) {
    assertThat(detailOf(() -> envFiles().cascade(project.root(), project.root(), mode)))
        .isEqualTo(new EnvFileProblem.InvalidMode(mode));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          outer | NODE_ENV=file | outer
          §§    | NODE_ENV=file | file
                | NODE_ENV=file | file
                | NODE_ENV=     | development
                | OTHER=1       | development
          """)
  void theModeComesFromTheEnvironmentThenFromTheFile(
      String inherited, String file, String expected) {
    project.write(".env", file);
    if (inherited != null) {
      project.env("NODE_ENV", inherited);
    }
    assertThat(envFiles().mode(project.root(), project.root())).isEqualTo(expected);
  }

  @Test
  void laterFilesAndThenTheEnvironmentTakePrecedence() {
    project.env("C", "outer").write("a", "A=1\nB=$A $C\nC=file").write("b", "A=2\nA=3");
    assertThat(envFiles().load(paths("a", "b"), Map.of()).values())
        .containsExactly(
            new LoadedEnv.Value("A", "3", line("b", 2), List.of(line("a", 1), line("b", 1)), false),
            new LoadedEnv.Value("B", "3 outer", line("a", 2), List.of(), false),
            new LoadedEnv.Value("C", "file", line("a", 3), List.of(), true));
  }

  @Test
  void whatAnOuterJogLoadedTakesPrecedenceOnlyIfItHasChanged() {
    project
        .env("A", "loaded")
        .env("B", "changed")
        .env(
            EnvFiles.FROM_FILES_VARIABLE,
            EnvFiles.marker("A", "loaded") + " " + EnvFiles.marker("B", "loaded"));
    assertThat(envFiles().inherited("A")).isNull();
    assertThat(envFiles().inherited("B")).isEqualTo("changed");
  }

  @Test
  void jsonValuesBecomeLiteralText() {
    project.write("a.json", "{\"A\": \"$HOME\", \"B\": 1.0, \"C\": null, \"D\": {\"x\": [1]},}");
    assertThat(envFiles().load(paths("a.json"), Map.of()).byName())
        .containsExactly(
            entry("A", "$HOME"), entry("B", "1.0"), entry("C", ""), entry("D", "{\"x\":[1]}"));
  }

  @Test
  void refusesJsonThatIsNotAnEnvironment() {
    project
        .write("list.json", "[]")
        .write("name.json", "{\"A=\": 1}")
        .write("value.json", "{\"A\": \"\\u0000\"}");
    assertThat(detailOf(() -> envFiles().loadUnexpanded(paths("list.json"))))
        .isEqualTo(new EnvFileProblem.NotAnObjectOfVariables());
    assertThat(detailOf(() -> envFiles().loadUnexpanded(paths("name.json"))))
        .isEqualTo(new EnvFileProblem.InvalidEnvVariable("A="));
    assertThat(detailOf(() -> envFiles().loadUnexpanded(paths("value.json"))))
        .isEqualTo(new EnvFileProblem.InvalidEnvVariable("A"));
  }

  @Test
  void loadingRunsNoJavaScriptButTheFileMustExist() {
    project.write("a.js", "").write("b.mjs", "");
    LoadedEnv loaded =
        envFiles().load(paths("a.js", "b.mjs"), Map.of(project.path("a.js"), Map.of("A", "$HOME")));
    assertThat(loaded.byName()).containsExactly(entry("A", "$HOME"));
    assertThat(loaded.unevaluated()).isEqualTo(paths("b.mjs"));
    assertThat(detailOf(() -> envFiles().load(paths("missing.js"), Map.of())))
        .isEqualTo(new CommonProblem.NoSuchFile());
  }

  @Test
  void loadingUnexpandedRunsJavaScript() {
    project
        .write("bin/node", "#!/bin/sh\nprintf '\\njog-result-7f3a:ok {\"A\":\"js\"}\\n'\n")
        .env("PATH", project.path("bin").toString());
    project.write("a", "A=1\nB=$A").write("b.js", "");
    assertThat(envFiles().loadUnexpanded(paths("a", "b.js")))
        .containsExactly(entry("A", "js"), entry("B", "$A"));
  }

  @Test
  void givesAtMostTwentyWarnings() {
    project.write("a", "?\n".repeat(21));
    assertThat(envFiles().load(paths("a"), Map.of()).warnings()).hasSize(20);
  }

  @Test
  void nextJsSeesOnlyTheEnvironmentAndFilesOfHigherPrecedence() {
    project.env("E", "outer").write("high", "A='$E.$LOW.$'\nE=file").write("low", "LOW=$A\nA=low");
    assertThat(envFiles().loadAsNextJs(paths("high", "low")))
        .containsExactly(entry("A", "outer..$"), entry("LOW", "outer..$"));
  }

  private EnvFiles envFiles() {
    return new EnvFiles(project.host());
  }

  private List<Path> paths(String... names) {
    return Stream.of(names).map(project::path).toList();
  }

  private Location line(String name, int line) {
    return new Location(project.path(name), line, 0);
  }
}
