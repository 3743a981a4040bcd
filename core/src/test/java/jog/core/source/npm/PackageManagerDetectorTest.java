package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageManagerDetectorTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary).write("package.json", "{}");
  }

  private PackageManagerKind detect(String folder) {
    return PackageManagerDetector.detect(project.host(), project.path(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                                 |                             | NPM
          {'packageManager': 'pnpm@9.1.0+sha1.ab'}           | yarn.lock                   | PNPM
          {'packageManager': 'yarn@1.22.0'}                  | .yarnrc.yml                 | YARN_1
          {'packageManager': 'yarn@10.0.0'}                  |                             | YARN_BERRY
          {'packageManager': 'yarn'}                         | .yarnrc.yml                 | YARN_BERRY
          {'packageManager': 'other@1'}                      | bun.lockb                   | BUN
          {'devEngines': {'packageManager': {'name': 'bun'}}} | package-lock.json          | BUN
          {'devEngines': {'packageManager': {'name': 'yarn', 'version': '^4'}}} |          | YARN_BERRY
          {'devEngines': {'packageManager': [{'name': 'npm'}, {'name': 'bun'}]}} | bun.lock | BUN
          {'devEngines': {'packageManager': []}}             | yarn.lock                   | YARN_1
          {}                                                 | pnpm-workspace.yaml bun.lock | PNPM
          {}                                                 | yarn.lock package-lock.json | YARN_1
          {} | yarn.lock package-lock.json node_modules/.package-lock.json                 | NPM
          {} | pnpm-lock.yaml yarn.lock node_modules/.yarn-integrity                       | YARN_1
          {                                                  | pnpm-lock.yaml              | PNPM
          """)
  void theDeclarationDecidesAndThenTheFiles(
      String packageJson, String files, PackageManagerKind expected) {
    project.write("package.json", json(packageJson));
    for (String file : files == null ? List.<String>of() : List.of(files.split(" "))) {
      project.write(file, "");
    }

    assertThat(detect(".")).isEqualTo(expected);
  }

  @Test
  void theFormatOfTheLockFileTellsTheYarnsApart() {
    project.write("yarn.lock", "# A comment\n\n__metadata:\n  version: 8\n");
    assertThat(detect(".")).isEqualTo(PackageManagerKind.YARN_BERRY);

    project.write("yarn.lock", "# yarn lockfile v1\n").write(".yarnrc.yml", "");
    assertThat(detect(".")).isEqualTo(PackageManagerKind.YARN_1);
  }

  @Test
  void aMemberFollowsItsRootAndAnyOtherPackageItsOwnFiles() {
    project.write("pnpm-workspace.yaml", "packages: [libs/*]");
    for (String folder : List.of("libs/a", "site")) {
      project.write(folder + "/package.json", "{}").write(folder + "/package-lock.json", "{}");
    }
    project.write("tools/package.json", "{}");

    assertThat(detect("libs/a")).isEqualTo(PackageManagerKind.PNPM);
    assertThat(detect("site")).isEqualTo(PackageManagerKind.NPM);
    assertThat(detect("tools")).isEqualTo(PackageManagerKind.PNPM);
  }

  @Test
  void filesInTheHomeOrAboveTheRepositorySayNothing() {
    project.write("~/package.json", "{}").write("~/yarn.lock", "").write("~/a/package.json", "{}");
    assertThat(detect("~/a")).isEqualTo(PackageManagerKind.NPM);

    project.write("../package.json", "{}").write("../yarn.lock", "");
    assertThat(detect(".")).isEqualTo(PackageManagerKind.NPM);
  }

  @Test
  void aCheckWarnsOfAConflictThatNothingSettles() {
    project.write("bun.lock", "").write("bun.lockb", "").write("yarn.lock", "");

    assertThat(
            new NpmReader().readForCheck(project.host(), project.path("package.json")).problems())
        .map(problem -> problem.detail().cause())
        .containsExactly(
            "bun.lock and yarn.lock are of different package managers; jog follows bun");
  }

  @ParameterizedTest
  @CsvSource({
    "npm@11.0.0,  start restart env",
    "pnpm@10.0.0, start",
    "yarn@1.22.0, start env",
    "yarn@4.0.0,  ''",
    "bun@1.2.0,   ''"
  })
  void eachManagerHasItsOwnDefaultScripts(String declared, String names) {
    project.write("package.json", json("{'packageManager': '" + declared + "'}"));
    project.write("server.js", "");

    assertThat(
            new NpmReader()
                .read(project.host(), project.path("package.json")).tasks().stream()
                    .map(Task::name)
                    .collect(Collectors.joining(" ")))
        .isEqualTo(names);
  }
}
