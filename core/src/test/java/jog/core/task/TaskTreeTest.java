package jog.core.task;

import static jog.core.task.SampleTasks.LOCATION;
import static jog.core.task.SampleTasks.file;
import static jog.core.task.SampleTasks.task;
import static jog.core.task.SampleTasks.tree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import jog.core.problem.Limits;
import jog.core.task.Metadata.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskTreeTest {
  @Test
  void colonsMakeSubmenusInFileOrder() {
    TaskTree tree = tree(task("test:unit"), task("build"), task("test:e2e"), task("test"));
    assertThat(names(tree.root().listedDescendants()))
        .containsExactly("test", "test:unit", "test:e2e", "build");
    TaskNode test = node(tree, "test");
    assertThat(test.isSubmenu()).isTrue();
    assertThat(test.children()).extracting(TaskNode::label).containsExactly("unit", "e2e");
    assertThat(test.listedTasks())
        .extracting(Task::name)
        .containsExactly("test", "test:unit", "test:e2e");
  }

  @ParameterizedTest
  @ValueSource(strings = {":a", "a:", "a::b"})
  void aNameWithAnEmptyLevelIsNotAPath(String name) {
    assertThat(tree(task(name)).root().children())
        .extracting(TaskNode::label)
        .containsExactly(name);
  }

  @Test
  void nestingIsLimited() {
    assertThat(tree(task("a:".repeat(500) + "a")).nodes()).hasSize(Limits.MAX_NESTING + 1);
  }

  @Test
  void theEarlierFileWinsAndTheShadowedTaskMovesUnderItsFilesName() {
    Task winner = task("build");
    Task shadowed = task("build", "b");
    TaskTree tree =
        new TaskTree(List.of(file("jog.yml", winner), file("Makefile", shadowed, task("clean"))));
    assertThat(node(tree, "build").task()).containsSame(winner);
    assertThat(tree.shadowedTasks()).containsExactly(shadowed);
    assertThat(tree.isShadowed(shadowed)).isTrue();
    assertThat(tree.isShadowed(winner)).isFalse();
    assertThat(tree.isShadowed(task("other"))).isFalse();
    assertThat(names(tree.root().children())).containsExactly("build", "clean", "Makefile");
    assertThat(tree.root().children().get(2).listedTasks()).containsExactly(shadowed);
    assertThat(tree.findByName("Makefile")).isEmpty();
    assertThat(tree.aliases()).isEmpty();
  }

  @Test
  void anEqualTaskOfALaterFileIsStillShadowed() {
    Task second = task("build");
    TaskTree tree = new TaskTree(List.of(file("a", task("build")), file("b", second)));
    assertThat(tree.isShadowed(second)).isTrue();
  }

  @Test
  void theFirstTaskToClaimAnAliasGetsIt() {
    assertThat(tree(task("a", "x"), task("b", "x")).findByAlias("x").map(TaskNode::name))
        .contains("a");
  }

  @Test
  void impliedTasksYieldToAnyNameOrAlias() {
    Task start = task("start");
    TaskTree tree =
        new TaskTree(
            List.of(
                file(
                    "package.json",
                    task("start", Visibility.IMPLIED),
                    task("env", Visibility.IMPLIED),
                    task("restart", Visibility.IMPLIED)),
                file("Makefile", start, task("environment", "env"))));
    assertThat(names(tree.nodes())).containsExactly("start", "environment", "restart");
    assertThat(node(tree, "start").task()).containsSame(start);
    assertThat(tree.shadowedTasks()).isEmpty();
    assertThat(names(tree.root().listedChildren())).containsExactly("start", "environment");
  }

  @Test
  void theFirstFileToDescribeASubmenuWins() {
    Metadata described = new Metadata("Database", "", List.of("d"), Visibility.LISTED);
    Metadata asking = new Metadata("", "Which?", List.of(), Visibility.LISTED);
    Metadata later = Metadata.ofDescription("Later");
    TaskTree tree =
        new TaskTree(
            List.of(
                describing(
                    asking,
                    Map.of("db", described, "ui", asking, "go", later, "gone", later),
                    task("db:a"),
                    task("ui:a"),
                    task("go")),
                describing(later, Map.of("db", later, "ui", later))));
    assertThat(tree.root().metadata()).isEqualTo(asking);
    assertThat(node(tree, "db").metadata()).isEqualTo(described);
    assertThat(node(tree, "ui").metadata()).isEqualTo(asking);
    assertThat(node(tree, "go").metadata()).isEqualTo(Metadata.EMPTY);
    assertThat(tree.findByAlias("d")).containsSame(node(tree, "db"));
    assertThat(tree.findByName("gone")).isEmpty();
  }

  private static TaskFile describing(Metadata file, Map<String, Metadata> submenus, Task... tasks) {
    return new TaskFile(SourceKind.JOG, LOCATION.file(), file, List.of(tasks), submenus, List.of());
  }

  private static TaskNode node(TaskTree tree, String name) {
    return tree.findByName(name).orElseThrow();
  }

  private static List<String> names(Collection<TaskNode> nodes) {
    return nodes.stream().map(TaskNode::name).toList();
  }
}
