package jog.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the package managers differ on members, their dependencies and paths. */
class PackageManagerMembersTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  /** The patterns are a JSON list with single quotes. */
  private void declare(String manager, String patterns) {
    String workspaces = manager.startsWith("pnpm") ? "[]" : patterns;
    write(
        ".",
        "'name': 'root', 'packageManager': '" + manager + ".0.0', 'workspaces': " + workspaces);
    if (manager.startsWith("pnpm")) {
      project.write("pnpm-workspace.yaml", "packages: " + patterns + "\n");
    }
  }

  private void write(String folder, String fields) {
    project.write(folder + "/package.json", ("{" + fields + "}").replace('\'', '"'));
  }

  private void add(String... folders) {
    for (String folder : folders) {
      write(folder, "'name': '" + Path.of(folder).getFileName() + "', 'version': '1.0.0'");
    }
  }

  private void addApp(String kind, String name, String specifier) {
    write(
        "app",
        "'name': 'app', 'version': '1.0.0', '%s': {'%s': '%s'}".formatted(kind, name, specifier));
  }

  private void addPnpmSetting(String line) {
    project.write("pnpm-workspace.yaml", project.read("pnpm-workspace.yaml") + line);
  }

  private String select(String... selectors) {
    return MemberGraph.ofEnclosingWorkspace(project.load()).select(List.of(selectors)).stream()
        .map(Member::name)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          npm@11  | ['p/**']           | p a x b
          yarn@4  | ['p/**']           | a x b
          bun@1   | ['p/*']            | .h a b
          npm@11  | ['!p/a', 'p/*']    | b
          pnpm@10 | ['!p/a', 'p/*']    | b
          yarn@1  | ['p/*', '!p/a']    | a b
          pnpm@10 | ['p/**', '!p/a']   | p x b
          yarn@4  | ['p/**', '!p/a']   | b
          bun@1   | ['p/a', '!p/a']    | a
          pnpm@10 | ['{p/b,p/a/x}']    | x b
          """)
  void patternsFollowTheManager(String manager, String patterns, String expected) {
    declare(manager, patterns);
    add("p", "p/a", "p/a/x", "p/b", "p/.h", "p/b/node_modules/n");
    assertThat(select()).isEqualTo(expected);
  }

  /** A link orders the two, although the manager's graph, which {@code ...} follows, lacks it. */
  @ParameterizedTest
  @CsvSource({
    "npm@11,  dependencies,     lib, ^2,               app lib, app",
    "npm@11,  peerDependencies, lib, ^1,               lib app, lib app",
    "npm@11,  dependencies,     x,   file:../lib,      lib app, lib app",
    "pnpm@10, dependencies,     lib, ^1,               app lib, app",
    "pnpm@8,  dependencies,     lib, ^1,               lib app, lib app",
    "pnpm@10, dependencies,     x,   workspace:lib@*,  lib app, lib app",
    "pnpm@10, dependencies,     x,   workspace:../lib, lib app, app",
    "pnpm@10, dependencies,     x,   link:../lib,      lib app, app",
    "yarn@1,  peerDependencies, lib, ^1,               app lib, app",
    "yarn@4,  dependencies,     lib, npm:^1,           lib app, lib app",
    "yarn@4,  dependencies,     x,   workspace:lib,    lib app, lib app",
    "yarn@4,  dependencies,     x,   portal:../lib,    lib app, app",
    "bun@1,   dependencies,     lib, ^2,               lib app, lib app"
  })
  void dependenciesFollowTheManager(
      String manager,
      String kind,
      String name,
      String specifier,
      String order,
      String withDependencies) {
    declare(manager, "['*']");
    add("lib");
    addApp(kind, name, specifier);
    assertThat(select()).isEqualTo(order);
    assertThat(select("app...")).isEqualTo(withDependencies);
  }

  @Test
  void settingsDecideWhetherARangeMeansAMember() {
    declare("pnpm@10", "['*']");
    add("lib");
    addApp("dependencies", "lib", "^1");
    project.write(".npmrc", "link-workspace-packages=deep");
    assertThat(select()).isEqualTo("lib app");
    addPnpmSetting("linkWorkspacePackages: false");
    assertThat(select()).isEqualTo("app lib");
    declare("yarn@4", "['*']");
    assertThat(select()).isEqualTo("lib app");
    project.write(".yarnrc.yml", "enableTransparentWorkspaces: false");
    assertThat(select()).isEqualTo("app lib");
  }

  @Test
  void aCatalogEntryThatNamesAMemberOrdersTheTwo() {
    declare("pnpm@10", "['*']");
    add("lib");
    addApp("dependencies", "lib", "catalog:own");
    addPnpmSetting("catalogs: {own: {lib: 'workspace:*'}}");
    assertThat(select()).isEqualTo("lib app");
  }

  @Test
  void aCycleIsBrokenAtADevelopmentDependencyAndCountsAsAWhole() {
    declare("yarn@4", "['*']");
    write("a", "'name': 'a', 'dependencies': {'b': 'workspace:*'}");
    write("b", "'name': 'b', 'devDependencies': {'c': 'workspace:*'}");
    write("c", "'name': 'c', 'dependencies': {'b': 'workspace:*', 'd': 'workspace:*'}");
    add("d");
    assertThat(select()).isEqualTo("d b c a");
  }

  @Test
  void aLinkNeverReversesTheManagersOrder() {
    declare("pnpm@10", "['*']");
    addApp("dependencies", "lib", "link:../lib");
    write("lib", "'name': 'lib', 'dependencies': {'app': 'workspace:*'}");
    assertThat(select()).isEqualTo("app lib");
  }

  @ParameterizedTest
  @CsvSource({
    "npm@11, site demo",
    "pnpm@10, site",
    "yarn@1, site demo deep",
    "yarn@4, site",
    "bun@1, site"
  })
  void aPathSelectsWhatTheManagerWould(String manager, String expected) {
    declare(manager, "['p/*/**', 'p/*']");
    add("p/site", "p/site/demo", "p/site/demo/deep");
    assertThat(select("./p/site")).isEqualTo(expected);
  }

  @Test
  void aFolderByWhichTheManagerSelectsNothingStandsForAllBelowIt() {
    declare("pnpm@10", "['p/**']");
    add("p/a", "p/a/b");
    assertThat(select("./p")).isEqualTo("a b");
  }

  @Test
  void pnpmsRootTakesPartOnRequest() {
    declare("pnpm@10", "['*']");
    addApp("dependencies", "root", "workspace:*");
    assertThat(List.of(select(), select("*"), select("."), select("app...")))
        .containsExactly("app", "app", "root", "root app");
    addPnpmSetting("includeWorkspaceRoot: true");
    assertThat(select()).isEqualTo("root app");
    assertThat(MemberGraph.ofWorkspaceRoot(project.load()).all())
        .map(Member::name)
        .containsExactly("app");
  }

  @Test
  void inPnpmASharedNameSelectsAllThatHaveIt() {
    declare("pnpm@10", "['*/demo']");
    add("a/demo", "b/demo");
    assertThat(select("demo")).isEqualTo("a/demo b/demo");
    assertThat(select("b/demo")).isEqualTo("b/demo");
  }

  @ParameterizedTest
  @CsvSource({"npm@11, a b c", "pnpm@10, a b c", "yarn@1, a", "yarn@4, a b c", "bun@1, a b"})
  void someManagersNeedANameOrAVersion(String manager, String expected) {
    declare(manager, "['*']");
    add("a");
    write("b", "'name': 'b'");
    write("c", "'version': '1.0.0'");
    assertThat(select()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"yarn@4, a inner b", "pnpm@10, a b"})
  void theWorkspacesOfAMemberCountOnlyInYarn(String manager, String expected) {
    declare(manager, "['*']");
    write("a", "'name': 'a', 'workspaces': ['inner']");
    add("a/inner", "b");
    project.in("a/inner");
    assertThat(select()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"npm@11, a out", "pnpm@10, a out below"})
  void linksAreFollowedAsTheManagerDoesAndNoMemberComesTwice(String manager, String expected)
      throws IOException {
    declare(manager, "['p/**']");
    add("p/a", "out", "out/below");
    Files.createSymbolicLink(project.path("p/link"), project.path("out"));
    Files.createSymbolicLink(project.path("p/0again"), project.path("p/a"));
    Files.createSymbolicLink(project.path("p/a/up"), project.path("p"));
    assertThat(select()).isEqualTo(expected);
  }
}
