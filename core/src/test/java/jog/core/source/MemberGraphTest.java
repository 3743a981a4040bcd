package jog.core.source;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.store.Config;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberGraphTest {
  private TestProject project;

  @BeforeEach
  void createWorkspace(@TempDir Path temporary) {
    project = new TestProject(temporary);
    project.write("package.json", "{\"workspaces\": [\"apps/*\", \"libs/*\"]}");
    addPackage("apps/docs", "docs", "left-pad");
    addPackage("apps/site", "web", "@shop/ui");
    addPackage("libs/ui", "@shop/ui", "@shop/util");
    addPackage("libs/util", "@shop/util", "left-pad");
  }

  @ParameterizedTest
  @CsvSource({
    "web, web",
    "ui, @shop/ui",
    "@shop/*, @shop/util @shop/ui",
    "*til, @shop/util",
    "apps, docs web",
    "./apps/site, web",
    "./apps/s*, web",
    "web docs, docs web",
    "web..., @shop/util @shop/ui web",
    "...util, @shop/util @shop/ui web",
    "ui..., @shop/util @shop/ui",
    "...ui, @shop/ui web",
    "...ui..., @shop/util @shop/ui web",
    "!web, docs @shop/util @shop/ui",
    "!ui web..., @shop/util web",
    "!...ui, docs @shop/util"
  })
  void selectsMembersWithDependenciesFirst(String selectors, String expected) {
    assertThat(select(selectors.split(" "))).containsExactly(expected.split(" "));
  }

  @Test
  void noSelectorSelectsAll() {
    assertThat(select()).containsExactly("docs", "@shop/util", "@shop/ui", "web");
  }

  @Test
  void pathsAreRelativeToTheCurrentFolder() {
    project.in("apps/site");
    assertThat(select(".")).containsExactly("web");
    assertThat(select("../docs")).containsExactly("docs");
  }

  @Test
  void refusesASelectorThatMatchesNothing() {
    assertThat(detailOf(() -> select("!wbe...")))
        .isEqualTo(
            new ProjectProblem.NoMemberMatches(
                "wbe", List.of("docs", "web", "@shop/ui", "@shop/util")));
  }

  @Test
  void aCycleOfDependenciesStillGivesEachMemberOnce() {
    addPackage("libs/util", "@shop/util", "web");
    MemberGraph graph = MemberGraph.ofWorkspaceRoot(project.load());
    assertThat(select("web...")).containsExactly("@shop/util", "@shop/ui", "web");
    assertThat(graph.dependenciesOf(graph.select(List.of("web")).get(0)))
        .extracting(Member::name)
        .containsExactly("@shop/util", "@shop/ui");
  }

  @Test
  void aSecondPackageOfOneNameIsNamedByItsPath() {
    addPackage("libs/web", "web", "left-pad");
    assertThat(select()).endsWith("web", "libs/web");
    assertThat(select("web")).containsExactly("web");
  }

  @Test
  void aMemberLoadsOnlyItsOwnFolderOnFirstUse() {
    Member docs = MemberGraph.ofWorkspaceRoot(project.tasks("release: x").load()).all().get(0);
    project.write("apps/docs/jog.yml", "options: {serve: x}");
    Project loaded = docs.project();
    assertThat(loaded.root()).isEqualTo(project.path("apps/docs"));
    assertThat(loaded.tree().root().listedTasks()).extracting(Task::name).containsExactly("serve");
    assertThat(docs.project()).isSameAs(loaded);
  }

  @Test
  void neitherANamedFileNorAMemberIsAWorkspaceRoot() {
    LoadOptions named = LoadOptions.DEFAULT.withFile(Optional.of(project.path("package.json")));
    assertThat(MemberGraph.ofWorkspaceRoot(ProjectLoader.load(project.host(), named)).all())
        .isEmpty();
    assertThat(MemberGraph.ofWorkspaceRoot(project.in("apps/docs").load()).all()).isEmpty();
  }

  @Test
  void registeredProjectsAreMembersToo() {
    project.write("~/blog/jog.yml", "options: {post: x}");
    new Config(project.host()).addProject("blog", project.path("~/blog"));
    new Config(project.host()).addProject("site", project.path("apps/site"));
    MemberGraph graph = MemberGraph.ofRegisteredProjects(project.load());
    assertThat(graph.all()).extracting(Member::name).containsExactly("blog", "site");
    assertThat(graph.select(List.of("s*"))).extracting(Member::name).containsExactly("site");
    assertThat(graph.all().get(0).project().tree().findByName("post")).isPresent();
  }

  private void addPackage(String folder, String name, String dependency) {
    project.write(
        folder + "/package.json",
        "{\"name\": \"" + name + "\", \"dependencies\": {\"" + dependency + "\": \"*\"}}");
  }

  private List<String> select(String... selectors) {
    return MemberGraph.ofEnclosingWorkspace(project.load()).select(List.of(selectors)).stream()
        .map(Member::name)
        .toList();
  }
}
