package jog.tui.menu;

import static jog.tui.VirtualScreen.DOWN;
import static jog.tui.VirtualScreen.ESC;
import static jog.tui.VirtualScreen.LEFT;
import static jog.tui.VirtualScreen.RIGHT;
import static jog.tui.VirtualScreen.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.tui.VirtualScreen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuTest {
  private static final String SHOP =
      """
      shop:
        message: What now?
        options:
          build: {description: Compile it, command: make all}
          test:
            message: Which kind?
            options:
              unit: {description: No database, command: jest --fast}
              e2e: {options: {chrome: playwright one}}
          lint: {command: eslint ., options: {fix: eslint --fix}}
          deploy:
            confirm: Ship {{tag}}?
            variables:
              region: {choices: [eu, us, asia], default: us}
              port: {type: int, default: 80}
              tag: {prompt: "Which tag?", choices-from: echo nope >&2; false}
              token: {secret: true}
              force: {type: bool}
            command: ship {{region}} {{port}} {{tag}} {{token}} {{force}}
      """;

  @TempDir Path folder;

  private VirtualScreen<Optional<PlanDraft>> open(String file, int columns, int rows)
      throws IOException {
    Files.writeString(folder.resolve("jog.yml"), file);
    Project project =
        ProjectLoader.load(
            new Host(
                folder, Map.of("PATH", System.getenv("PATH")), Os.current(), Installation.LIBRARY),
            LoadOptions.DEFAULT);
    return new VirtualScreen<>(
        Menu.of(
            new MenuModel(
                project, "", "", PlanOptions.DEFAULT, new PlanDraft.Mode(false, false), false)),
        columns,
        rows);
  }

  private VirtualScreen<Optional<PlanDraft>> shop() throws IOException {
    return open(SHOP, 90, 20);
  }

  private static String picked(VirtualScreen<Optional<PlanDraft>> screen) {
    return screen.result().orElseThrow().request().label();
  }

  @Test
  void showsEntriesInFileOrderBesideThePlan() throws IOException {
    assertThat(shop().text())
        .containsSubsequence("shop", "What now?", "4/4", "▸ build", "test ›", "lint ›", "deploy")
        .contains("Compile it", "$ make all", "jog.yml:4");
  }

  @Test
  void opensSubmenusAndGoesBackToWhereItWas() throws IOException {
    var screen = shop().send(DOWN, "\r");
    assertThat(screen.text()).contains("shop › test", "Which kind?", "▸ unit");
    assertThat(screen.send(LEFT).text()).contains("▸ test");
    assertThat(picked(screen.send(DOWN, RIGHT, "\r"))).isEqualTo("lint:fix");
  }

  @Test
  void enterRunsAnEntryThatIsAlsoASubmenu() throws IOException {
    assertThat(picked(shop().send(UP, "\020", "\r"))).isEqualTo("lint");
  }

  @Test
  void escClearsThenGoesBackThenQuits() throws IOException {
    var screen = shop().send(DOWN, "\r", "zz");
    assertThat(screen.text()).contains("Nothing matches");
    assertThat(screen.send(ESC).text()).contains("▸ unit");
    assertThat(screen.send(ESC, ESC).result()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tech,test:e2e:chrome",
    "database,test:unit",
    "playw,test:e2e:chrome",
    "lint !fix,lint",
    "fix$,lint:fix",
    "BLD,build"
  })
  void theFilterSearchesTheWholeSubtree(String typed, String name) throws IOException {
    assertThat(picked(shop().send(typed, "\r"))).isEqualTo(name);
  }

  @Test
  void matchesAreMarkedEvenInACommand() throws IOException {
    assertThat(shop().send("bld").underlined()).isEqualTo("bld");
    assertThat(shop().send("jest").underlined()).isEqualTo("jest");
  }

  @Test
  void aSubmenuFoundByTheFilterKeepsItsBreadcrumb() throws IOException {
    var screen = shop().send("e2e$", "\r");
    assertThat(screen.text()).contains("shop › test › e2e");
    assertThat(screen.send(ESC).text()).contains("▸ e2e");
  }

  @Test
  void keysShowHelpAndCommands() throws IOException {
    assertThat(shop().send("\033OP").text()).contains("Keys", "scroll the preview");
    assertThat(shop().send("\024").text()).contains("Compile it  $ make all");
  }

  @Test
  void aLongListScrollsOnASmallScreen() throws IOException {
    var screen =
        open(
            "options:\n"
                + IntStream.range(0, 500)
                    .mapToObj(i -> "  任务" + i + ": echo " + i + "\n")
                    .collect(Collectors.joining()),
            40,
            10);
    assertThat(screen.send(UP).text())
        .contains("▸ 任务499", "$ echo 499", "enter run")
        .doesNotContain("任务0 ");
  }

  @Test
  void noSizeBreaksAnyPage() throws IOException {
    for (int size = 1; size < 14; size++) {
      var screen = open(SHOP, size * size / 2 + 1, size);
      for (String keys : List.of("depl", "\r", "\r", "\r", "v\r", "s\r", "y", "")) {
        assertThat(screen.send(keys).text()).hasLineCount(size);
      }
    }
  }

  @Test
  void questionsValidateInPlaceAndLeadBack() throws IOException {
    var screen = shop().send("deploy\r");
    assertThat(screen.text()).contains("▸ us  default");
    assertThat(screen.send("as\r", "eighty\r").text())
        .contains("must be a whole number", "> eighty");
    assertThat(screen.send(ESC).text()).contains("▸ asia");
    assertThat(screen.send("\r", "\t", "81", LEFT, "\177", "\r").text())
        .contains("could not be listed (nope)");
    assertThat(screen.send("v1\r", "hunter2").text()).doesNotContain("hunter2");
    assertThat(screen.send("\r", "y").text()).contains("Ship v1?", "ship asia 801 v1");
    assertThat(screen.send("y").result().orElseThrow().request().options().answers())
        .containsEntry("token", "hunter2")
        .containsEntry("force", "true");
  }

  @Test
  void aDeclinedConfirmationReturnsToTheMenu() throws IOException {
    assertThat(open("options: {a: {confirm: Sure, command: x}}", 80, 20).send("\r", "\r").text())
        .contains("▸ a");
  }

  @Test
  void aFilesWarningIsShownAboveTheTasks() throws IOException {
    assertThat(open("options: {a: {command: x, descripton: y}}", 90, 20).text())
        .contains("unknown key `descripton`", "▸ a");
  }
}
