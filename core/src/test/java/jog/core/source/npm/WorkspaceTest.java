package jog.core.source.npm;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.workspace.WorkspacePackage;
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

  private List<WorkspacePackage> members() {
    return Workspace.findAt(project.host(), project.root())
        .orElseThrow()
        .contents(project.host())
        .packages();
  }

  private String pathOf(Path folder) {
    return folder.equals(project.root()) ? "." : project.root().relativize(folder).toString();
  }

  private void addPackages(String... names) {
    for (String name : names) {
      project.write(name + "/package.json", json("{'name': '" + name + "', 'version': '1.0.0'}"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ['p/*']                   | p/a p/b
          {'packages': ['p/*']}     | p/a p/b
          ['./tools/', 'p/b', '.']  | . p/b tools
          ['p/**']                  | p/a p/b p/b/demo
          ['p/*', '!p/a']           | p/b
          ['p/**', '!p/b/**']       | p/a
          ['p/*', '!p/*', 'p/a']    | p/a p/b
          """)
  void patternsSelectFoldersWithAPackageJsonInPathOrder(String workspaces, String expected) {
    project
        .write("package.json", json("{'workspaces': " + workspaces + "}"))
        .write("p/empty/x", "");
    for (String folder : List.of("tools", "p/b", "p/b/demo", "p/a", "p/node_modules")) {
      project.write(folder + "/package.json", "{}");
    }

    assertThat(members())
        .extracting(member -> pathOf(member.folder()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void npmLinksEveryKindOfDependencyByName() {
    project
        .write("package.json", json("{'workspaces': ['*']}"))
        .write(
            "a/package.json",
            json(
                """
                {'name': '@me/a', 'dependencies': {'b': '1'}, 'devDependencies': {'c': '1'},
                 'optionalDependencies': {'d': '1'}, 'peerDependencies': {'e': '1'}}
                """));

    addPackages("b", "c", "d", "e");
    assertThat(members().get(0).dependencies())
        .map(this::pathOf)
        .containsExactlyInAnyOrder("b", "c", "d", "e");
  }

  @Test
  void pnpmsFileTakesPrecedenceAndLinksOnlyLocalRanges() {
    project
        .write("package.json", json("{'workspaces': ['other']}"))
        .write("pnpm-workspace.yaml", "packages: [a, b, c, d, e]")
        .write(
            "a/package.json",
            json(
                "{'dependencies': {'b': 'workspace:*', 'c': 'link:../c', 'd': 'file:../d', 'e': '1'}}"));

    addPackages("b", "c", "d", "e", "other");
    assertThat(members())
        .map(it -> pathOf(it.folder()))
        .containsExactly(".", "a", "b", "c", "d", "e");
    assertThat(members().get(1).dependencies()).map(this::pathOf).containsExactly("b", "d");
    assertThat(members().get(1).links()).map(this::pathOf).containsExactly("c");
  }

  @Test
  void aMemberWithABrokenFileIsNamedByItsPath() {
    project.write("package.json", json("{'workspaces': ['a']}")).write("a/package.json", "{");

    assertThat(MemberGraph.ofWorkspaceRoot(project.load()).all())
        .map(Member::name)
        .containsExactly("a");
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
        .map(Workspace::root)
        .contains(project.root());
  }

  @Test
  void containsReachesIntoYarnsNestedWorkspaces() {
    project
        .write(".yarnrc.yml", "")
        .write("package.json", json("{'workspaces': ['a']}"))
        .write("a/package.json", json("{'workspaces': ['b']}"));
    Workspace outer = Workspace.findEnclosing(project.host(), project.path("a/b")).orElseThrow();
    assertThat(outer.root()).isEqualTo(project.root());
    assertThat(outer.contains(project.host(), project.path("a/b"))).isTrue();
    assertThat(outer.contains(project.host(), project.path("a/c"))).isFalse();
  }
}
