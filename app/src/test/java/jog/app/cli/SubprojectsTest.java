package jog.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.host.Host;
import jog.core.source.LoadOptions;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.Subprojects;
import jog.tui.menu.MenuNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The projects below a repository's root. */
class SubprojectsTest extends HandlerTestBase {
  private static final String MODULE = "module example.test/a\n";

  @BeforeEach
  void addProjects() {
    project
        .write("services/api/go.mod", MODULE)
        .write("web/package.json", "{\"scripts\": {\"dev\": \"serve\"}}");
  }

  private List<String> names() {
    return Subprojects.of(project.load()).stream().map(Member::name).toList();
  }

  @Test
  void thoseOneLevelDownComeFirstAndTheSearchEndsAtTwo() {
    project
        .write("a/b/c/go.mod", MODULE)
        .write("web/inner/go.mod", MODULE)
        .write("empty/package.json", "{}");
    assertThat(names()).containsExactly("web", "services/api");
  }

  @Test
  void aFileWithoutTasksHidesNoProjectBelowIt() {
    project.write("services/package.json", "{\"type\": \"module\"}");
    assertThat(names()).containsExactly("web", "services/api");
  }

  @Test
  void aModulesFolderCountsOnlyIfItHasOtherTasksToo() {
    project
        .write("justfile", "mod db\nmod web\n")
        .write("db/justfile", "up:\n")
        .write("web/justfile", "up:\n");
    assertThat(names()).containsExactly("web", "services/api");
  }

  @ParameterizedTest
  @CsvSource({"'', '', a b web services/api", "'dev,go', '', b", "'', npm, services/api"})
  void noRowOfTheMenuOpensOnNothing(String hidden, String skipped, String rows) {
    project
        .write("package.json", "{\"workspaces\": [\"p/*\"]}")
        .write("p/a/package.json", "{\"name\": \"a\", \"scripts\": {\"dev\": \"x\"}}")
        .write("p/b/package.json", "{\"name\": \"b\", \"scripts\": {\"test\": \"x\"}}")
        .write("p/c/package.json", "{\"name\": \"c\", \"scripts\": {}}")
        .write("jog.yml", "skip-sources: [" + skipped + "]\noptions: {own: x}");
    Project loaded =
        new CommandLine(hidden.isEmpty() ? List.of() : List.of("--hide", hidden))
            .locator(project.host())
            .load();
    assertThat(MenuNode.root(loaded).children().stream().filter(MenuNode::isMember))
        .allMatch(member -> !member.children().isEmpty())
        .map(MenuNode::name)
        .containsExactly(rows.split(" "));
  }

  @Test
  void dataIsSkippedOnlyAmongTests() {
    project.write("services/data/go.mod", MODULE).write("tests/e2e/go.mod", MODULE);
    assertThat(names()).contains("services/data", "tests/e2e");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vendor/x",
        "node_modules/x",
        ".cache",
        "ignored",
        "services/generated",
        "ThirdParty/x",
        "Externals/x",
        "test-data",
        "test/data",
        "tests/fixtures"
      })
  void someFoldersAreNotEvenListed(String folder) {
    project
        .write(".gitignore", "/ignored")
        .write("services/.gitignore", "generated/")
        .write(folder + "/go.mod", MODULE);
    Host host = project.host().withAccessLog();
    assertThat(Subprojects.of(ProjectLoader.load(host, LoadOptions.DEFAULT))).hasSize(2);
    assertThat(host.accessLog().timestamps())
        .containsKey(project.path("services/.gitignore"))
        .doesNotContainKey(project.path(folder));
  }

  @Test
  void aWorkspacesMembersAndSkippedSourcesAreLeftOut() {
    project.write("package.json", "{\"workspaces\": [\"web\"]}");
    assertThat(names()).containsExactly("services/api");
    project.write("jog.yml", "skip-sources: go");
    assertThat(names()).isEmpty();
  }

  @Test
  void insideOneItsTasksAreTheProjectsOwn() {
    project.in("services/api");
    assertThat(names()).containsExactly("web");
    project.in("web");
    assertThat(names()).isEmpty();
  }

  @Test
  void theHomeHasNone() {
    project.write("~/code/go.mod", MODULE).in("~/");
    assertThat(names()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "services/api#go:test",
        "services/api#test",
        "services/api test",
        "services/api go test",
        "services/api go:t*",
        "-s web#dev services/api#test"
      })
  void aTaskRunsInItsFolder(String line) {
    assertThat(app.run("-n " + line).out()).containsSubsequence("./services/api\n", "$ go test");
  }

  @Test
  void aTaskOfTheRootKeepsItsName() {
    project.tasks("web: echo mine");
    assertThat(app.run("-n web dev").out()).contains("$ echo mine dev");
  }

  @Test
  void makeGetsTheNameOnlyIfARuleMatchesIt() {
    project.write("Makefile", "include $(shell echo x.mk)\n");
    assertThat(app.run("-n web dev").out()).contains("$ serve");
    assertThat(app.run("-l web").out()).isEqualTo("dev  serve\n");
    project.write("Makefile", "w%:\n\techo $@\n");
    assertThat(app.run("-n web dev").out()).contains("$ make web dev");
  }

  @Test
  void anUnknownNameIsExplainedAsInItsFolder() {
    project.write("broken/Cargo.toml", "[package\n");
    assertThat(app.run("web dve").err()).contains("there is no task `dve`", "Did you mean `dev`?");
    assertThat(app.run("broken test").err()).contains("Cargo.toml:1");
    assertThat(app.run("services/api go").err()).contains("`go` is a submenu");
  }

  @Test
  void listsHaveThem() {
    assertThat(app.run("-l").out()).contains("web#dev ", "services/api#go:test ");
    assertThat(app.run("-l web").out()).isEqualTo("dev  serve\n");
    assertThat(app.run("--json").out()).contains("\"web#dev\"");
    assertThat(app.onTerminal().run("-l").out()).contains("Subprojects", "services/api");
  }

  @Test
  void theNameAloneOpensItsSubmenu() {
    app.onTerminal().run("web");
    assertThat(app.asked()).containsExactly("menu:web");
  }
}
