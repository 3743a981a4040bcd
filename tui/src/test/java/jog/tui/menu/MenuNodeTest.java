package jog.tui.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuNodeTest {
  private final TestProject files;

  MenuNodeTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private static List<String> names(List<MenuNode> nodes) {
    return nodes.stream().map(MenuNode::name).toList();
  }

  @ParameterizedTest
  @CsvSource({"test:e2e,shop/test/e2e", "test:nope,shop/test", "tester,shop", "'',shop"})
  void aPathGoesAsFarAsTheNameIsListed(String name, String labels) {
    MenuNode root = MenuNode.root(SampleProjects.shop(files).load());
    assertThat(root.pathTo(name)).map(MenuNode::label).containsExactly(labels.split("/"));
  }

  @Test
  void hiddenTasksAreNeitherListedNorSearched() {
    MenuNode root = MenuNode.root(files.tasks("a: x\nb: {hidden: true, command: y}").load());
    assertThat(names(root.children())).containsExactly("a");
    assertThat(names(root.descendants())).containsExactly("a");
  }

  @Test
  void aTasksMessageIsNotShownInTheMenu() {
    files.tasks("a: {message: Running, command: x, options: {b: y}}");
    assertThat(MenuNode.root(files.load()).children().get(0).message()).isEmpty();
  }

  @Test
  void membersFollowTheRootsTasksAndPrefixTheirOwn() {
    MenuNode root = MenuNode.root(SampleProjects.workspace(files).load());
    assertThat(names(root.descendants())).containsExactly("dev", "web", "web#check", "web#dev");
    assertThat(names(root.children().get(1).children())).containsExactly("web#check", "web#dev");
    assertThat(names(root.pathTo("web#dev"))).containsExactly("", "web", "web#dev");
  }

  @Test
  void membersAreDistinctAndMakeARootWithoutTasksASubmenu() {
    files
        .write("package.json", "{\"workspaces\": [\"a\", \"b\"]}")
        .write("a/package.json", "{\"name\": \"a\", \"scripts\": {\"x\": \"x\"}}")
        .write("b/package.json", "{\"name\": \"b\"}")
        .write("b/Makefile", "all:\n");
    MenuNode root = MenuNode.root(files.load());
    assertThat(root.isSubmenu()).isTrue();
    assertThat(root.children().get(0).isSameAs(root.children().get(0))).isTrue();
    assertThat(root.children().get(0).isSameAs(root.children().get(1))).isFalse();
  }
}
