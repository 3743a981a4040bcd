package jog.tui.menu;

import static jog.tui.Keys.BACKSPACE;
import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.END;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.HOME;
import static jog.tui.Keys.LEFT;
import static jog.tui.Keys.PAGE_DOWN;
import static jog.tui.Keys.PAGE_UP;
import static jog.tui.Keys.RIGHT;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.UP;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.testing.TestProject;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MenuTest {
  private final TestProject files;

  MenuTest(@TempDir Path folder) {
    files = new TestProject(folder);
  }

  private PageDriver<Optional<MenuChoice>> open(int columns, int rows) {
    return new PageDriver<>(Menu.of(Drafts.menu(files)), columns, rows);
  }

  private PageDriver<Optional<MenuChoice>> shop() {
    SampleProjects.shop(files);
    return open(80, 16);
  }

  private static String picked(PageDriver<Optional<MenuChoice>> screen) {
    return Drafts.picked(screen.result()).orElseThrow().request().label();
  }

  static List<Arguments> keysMoveTheSelection() {
    return List.of(
        arguments(DOWN, "test"),
        arguments(UP, "deploy"),
        arguments(ctrl('n') + ctrl('j'), "lint"),
        arguments(END, "deploy"),
        arguments(DOWN + HOME, "build"),
        arguments(PAGE_DOWN, "deploy"),
        arguments(DOWN + PAGE_UP, "build"),
        arguments(DOWN + LEFT + BACKSPACE, "test"),
        arguments(RIGHT, "build"));
  }

  @ParameterizedTest(name = "[{index}] {1}")
  @MethodSource
  void keysMoveTheSelection(String keys, String selected) {
    assertThat(shop().send(keys).text()).contains("▸ " + selected);
  }

  @Test
  void opensSubmenusAndGoesBackToWhereItWas() {
    var screen = shop().send(DOWN, ENTER);
    assertThat(screen.text()).contains("shop › test", "Which kind?", "▸ unit");
    assertThat(screen.send(LEFT).text()).contains("▸ test");
    assertThat(picked(screen.send(DOWN, RIGHT, ENTER))).isEqualTo("lint:fix");
  }

  @Test
  void enterRunsAnEntryThatIsAlsoASubmenu() {
    assertThat(picked(shop().send(UP, UP, ENTER))).isEqualTo("lint");
  }

  @Test
  void startsInTheNamedSubmenuOnTheTaskThatRanLast() {
    MenuModel model = Drafts.menu(SampleProjects.shop(files), "test", "test:e2e:chrome");
    var screen = new PageDriver<>(Menu.of(model), 80, 16);
    assertThat(screen.text()).contains("shop › test", "▸ e2e");
    assertThat(screen.send(LEFT).text()).contains("▸ test");
    assertThat(screen.send(RIGHT).text()).contains("▸ e2e");
  }

  @Test
  void escClearsThenGoesBackThenQuits() {
    var screen = shop().send(DOWN, ENTER, "zz", ENTER, TAB, RIGHT);
    assertThat(screen.text()).contains("Nothing matches.", "0/3", "esc clear");
    assertThat(screen.send(ESC).text()).contains("▸ unit", "esc back");
    assertThat(screen.send(ESC).footer()).contains("esc quit");
    assertThat(screen.send(ESC).result()).isEmpty();
  }

  @Test
  void ctrlCAlwaysQuitsAndCtrlDOnlyWithoutAFilter() {
    assertThat(shop().send("bu", ctrl('c')).result()).isEmpty();
    assertThat(shop().send("b", HOME, ctrl('d')).text()).contains("4/4");
    assertThat(shop().send(ctrl('d')).result()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tech,test:e2e:chrome",
    "database,test:unit",
    "playw,test:e2e:chrome",
    "^mk,build",
    "lint !fix,lint",
    "fix$,lint:fix",
    "BLD,build"
  })
  void theFilterSearchesNamesAliasesDescriptionsAndCommands(String typed, String name) {
    assertThat(picked(shop().send(typed, ENTER))).isEqualTo(name);
  }

  @Test
  void inASubmenuTheFilterSearchesOnlyBelowIt() {
    var screen = shop().send(DOWN, ENTER, "^e2e:");
    assertThat(screen.text()).contains("1/3", "▸ e2e:chrome");
  }

  @Test
  void whileFilteringTheCursorKeysEditTheFilter() {
    var screen = shop().send("ac", LEFT, "b", HOME, RIGHT, "?", END, "de", BACKSPACE);
    assertThat(screen.text()).contains("> a?bcd ");
    assertThat(screen.send(ctrl('u')).text()).contains("4/4");
  }

  @Test
  void movingTheFiltersCursorKeepsTheSelection() {
    assertThat(picked(shop().send("^lint", DOWN, LEFT, ENTER))).isEqualTo("lint:fix");
  }

  @Test
  void aSubmenuFoundByTheFilterKeepsItsBreadcrumb() {
    var screen = shop().send("e2e$", ENTER);
    assertThat(screen.header()).startsWith("shop › test › e2e");
    assertThat(screen.send(ESC).text()).contains("▸ e2e");
    assertThat(screen.send(ESC).text()).contains("▸ test", "4/4");
  }

  @Test
  void keysShowHelpAndCommands() {
    assertThat(shop().send(F1).text()).contains("Keys", "edit the definition");
    assertThat(shop().send("?").header()).isEqualTo("Keys");
    assertThat(shop().send(ctrl('t')).text()).contains("Compile it  $ make all");
    assertThat(shop().send(ctrl('t'), ctrl('t')).text()).isEqualTo(shop().text());
  }

  @Test
  void ctrlRTogglesTheDryRun() {
    var screen = shop().send(ctrl('r'));
    assertThat(screen.text()).contains("DRY RUN", "enter print");
    assertThat(Drafts.picked(screen.send(ENTER).result()).orElseThrow().isDryRun()).isTrue();
    assertThat(
            Drafts.picked(shop().send(ctrl('r'), ctrl('r'), ENTER).result())
                .orElseThrow()
                .isDryRun())
        .isFalse();
  }

  @Test
  void questionsFollowThePickAndLeadBackToTheMenu() {
    var screen = shop().send("deploy");
    String menu = screen.text();
    assertThat(screen.send(ENTER, ESC).text()).isEqualTo(menu);
    assertThat(screen.send(ENTER, ENTER, "v1", ENTER, "n").text()).isEqualTo(menu);
    assertThat(
            Drafts.commands(
                Drafts.picked(screen.send(ENTER, "us", ENTER, "v2", ENTER, "y").result())))
        .containsExactly("ship us v2");
  }

  @Test
  void aTaskThatCannotBePlannedShowsWhy() {
    files.tasks("a: {command: x, needs: nope}");
    var screen = open(80, 16).send(ENTER);
    assertThat(screen.text()).contains("It cannot run", "there is no task `nope`");
    assertThat(screen.send(ESC).text()).contains("▸ a");
  }

  @Test
  void opensAWorkspaceMemberAndRunsItsTask() {
    SampleProjects.workspace(files);
    var screen = open(80, 16).send("web", ENTER);
    assertThat(screen.header()).startsWith("root › web");
    assertThat(Drafts.commands(Drafts.picked(screen.send("^dev", ENTER).result())))
        .containsExactly("next");
  }
}
