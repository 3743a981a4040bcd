package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<Workspace.MemberPackage> members() {
    return Workspace.findAt(project.host(), project.root()).orElseThrow().packages(project.host());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ['p/*']                   | p/a p/b
          {'packages': ['p/*']}     | p/a p/b
          ['./tools/', 'p/b', '.']  | p/b tools
          ['p/**']                  | p/a p/b p/b/demo
          ['p/*', '!p/a']           | p/b
          ['p/**', '!p/b/**']       | p/a
          ['p/*', '!p/*', 'p/a']    | p/a
          """)
  void patternsSelectFoldersWithAPackageJsonInPathOrder(String workspaces, String expected) {
    project
        .write("package.json", json("{'workspaces': " + workspaces + "}"))
        .write("p/empty/x", "");
    for (String folder : List.of("tools", "p/b", "p/b/demo", "p/a", "p/node_modules")) {
      project.write(folder + "/package.json", "{}");
    }

    assertThat(members())
        .extracting(Workspace.MemberPackage::name)
        .containsExactly(expected.split(" "));
  }

  @Test
  void npmLinksEveryKindOfDependencyByName() {
    project
        .write("package.json", json("{'workspaces': ['a']}"))
        .write(
            "a/package.json",
            json(
                """
                {'name': '@me/a', 'dependencies': {'b': '1'}, 'devDependencies': {'c': '1'},
                 'optionalDependencies': {'d': '1'}, 'peerDependencies': {'e': '1'}}
                """));

    assertThat(members())
        .containsExactly(
            new Workspace.MemberPackage(
                "@me/a", project.path("a"), Set.of("b", "c", "d", "e"), false));
  }

  @Test
  void pnpmsFileTakesPrecedenceAndLinksOnlyLocalRanges() {
    project
        .write("package.json", json("{'workspaces': ['other']}"))
        .write("pnpm-workspace.yaml", "packages: [a]")
        .write(
            "a/package.json",
            json(
                "{'dependencies': {'b': 'workspace:*', 'c': 'link:../c', 'd': 'file:../d', 'e': '1'}}"));

    assertThat(members())
        .containsExactly(
            new Workspace.MemberPackage("a", project.path("a"), Set.of("b", "c", "d"), false));
  }

  @Test
  void aMemberWithABrokenFileIsNamedByItsPath() {
    project.write("package.json", json("{'workspaces': ['a']}")).write("a/package.json", "{");

    assertThat(members())
        .containsExactly(new Workspace.MemberPackage("a", project.path("a"), Set.of(), false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'workspaces': []}", "{'workspaces': ['a']"})
  void aFileWithoutUsablePatternsIsNoWorkspace(String text) {
    project.write("package.json", json(text));

    assertThat(Workspace.findAt(project.host(), project.root())).isEmpty();
  }

  @Test
  void theEnclosingWorkspaceIsSoughtOnlyWithinTheRepository() {
    project.write("../package.json", json("{'workspaces': ['*']}"));
    assertThat(Workspace.findEnclosing(project.host(), project.path("a/src"))).isEmpty();

    project.write("package.json", json("{'workspaces': ['a']}"));
    assertThat(Workspace.findEnclosing(project.host(), project.path("a/src")))
        .contains(new Workspace(project.root(), List.of("a"), Workspace.Linking.BY_NAME));
  }
}
