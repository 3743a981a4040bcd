package jog.tui.menu;

import static jog.tui.Keys.DOWN;
import static jog.tui.Keys.ENTER;
import static jog.tui.Keys.ESC;
import static jog.tui.Keys.F1;
import static jog.tui.Keys.F3;
import static jog.tui.Keys.TAB;
import static jog.tui.Keys.alt;
import static jog.tui.Keys.click;
import static jog.tui.Keys.ctrl;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import jog.core.store.LastRun;
import jog.core.store.RunHistory;
import jog.tui.Drafts;
import jog.tui.PageDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What earlier runs change in the menu, and their own page. */
class MenuHistoryTest extends ShopMenuTestBase {

  private LastRun ran(long minutesAgo, Map<String, String> answers, String... arguments) {
    LastRun command = new LastRun(arguments[0], files.root(), List.of(arguments));
    long start = System.currentTimeMillis() - TimeUnit.MINUTES.toMillis(minutesAgo);
    RunHistory history = new RunHistory(files.host(), files.root());
    history.add(start, command, answers);
    if (!answers.isEmpty()) {
      history.addStatus(start, 3);
    }
    return command;
  }

  private void ran(String... tasks) {
    for (int i = 0; i < tasks.length; i++) {
      ran(tasks.length - i, Map.of(), tasks[i]);
    }
  }

  private static List<String> rows(PageDriver<?> screen) {
    return screen.lines().stream()
        .filter(line -> line.contains("│"))
        .map(line -> line.replace('▸', ' ').strip().split(" ")[0])
        .filter(word -> !word.equals("│"))
        .toList();
  }

  @Test
  void theKeysAreListedOnThePagesBehindTheMenuToo() {
    ran("build");
    for (var screen :
        List.of(open().send(F3), open().send(ctrl('x')), open().send(TAB, "lint", TAB, ENTER))) {
      String page = screen.text();
      assertThat(screen.footer()).contains("F1 keys").doesNotContain("F2");
      assertThat(screen.send(F1).text()).contains("Keys", "also ctrl-g");
      assertThat(screen.send(ESC).text()).isEqualTo(page);
    }
  }

  @Test
  void theTopMenuStartsWithTheThreeLatestTasksThatStillExist() {
    assertThat(open().text()).doesNotContain("Recent", "F3");
    ran("deploy", "build", "lint:fix", "gone", "test:unit", "build");
    var screen = open();
    assertThat(rows(screen))
        .containsExactly(
            "Recent", "build", "test:unit", "lint:fix", "All", "build", "test", "lint", "deploy");
    assertThat(screen.text()).contains("4/4", "F3 history");
    assertThat(Drafts.commands(Drafts.picked(screen.send(DOWN, ENTER).result())))
        .containsExactly("jest --fast");
  }

  @Test
  void aMembersTaskIsRecentUnderItsFullName() {
    SampleProjects.workspace(files);
    ran("web#dev");
    assertThat(rows(open())).startsWith("Recent", "web#dev", "All");
  }

  @Test
  void aRecentTaskIsTheOneThatRanWhereTwoFilesHaveItsName() {
    files.write("package.json", "{\"scripts\": {\"build\": \"tsc\"}}");
    RunHistory history = new RunHistory(files.host(), files.root());
    history.add(1, new LastRun("build", files.root(), List.of("--from", "npm", "build")), Map.of());
    history.add(2, new LastRun("lint", files.root(), List.of("-f", "other.yml", "lint")), Map.of());
    var screen = open();
    assertThat(rows(screen)).startsWith("Recent", "build", "All");
    assertThat(screen.text()).contains("(package.json) tsc");
    assertThat(Drafts.commands(Drafts.picked(screen.send(ENTER).result()))).containsExactly("tsc");
  }

  @Test
  void habitDecidesOnlyAmongEqualMatches() {
    files.tasks("db-a: x\ndb-b: x\ndb-c: x\ndb: x\nmydb: x");
    ran("mydb", "mydb", "mydb", "db-c", "db-c", "db-b");
    assertThat(rows(open().send("db"))).containsExactly("db", "db-c", "db-b", "db-a", "mydb");
  }

  @Test
  void thePageShowsTimeStatusAndAnswersAndEnterRepeats() {
    LastRun deploy = ran(150, Map.of("deploy.region", "eu"), "deploy", "eu", "--", "a b");
    ran("build");
    var screen = open().send(F3, DOWN);
    assertThat(screen.text())
        .containsSubsequence(
            "1m ago", "build", "▸ 2h ago", "✗ 3", "deploy eu -- 'a b'", "status 3", "region = eu");
    assertThat(screen.send(ctrl('r'), ENTER).result())
        .contains(new MenuChoice.Repeat(deploy, true));
  }

  @Test
  void typingFiltersAndEscGoesBack() {
    ran("build", "lint");
    var screen = open().send(alt('h'), "bui");
    assertThat(screen.text()).contains("1/2", "jog build");
    assertThat(screen.send(ctrl('y')).copied()).singleElement().asString().endsWith(" build");
    assertThat(screen.send("zz", ENTER).text()).contains("Nothing matches.");
    assertThat(screen.send(ESC, ESC).text()).contains("Recent");
  }

  @Test
  void aDoubleClickRepeats() {
    LastRun older = ran(5, Map.of(), "build");
    ran("lint");
    assertThat(open().send(F3, click(20, 4) + click(20, 4)).result())
        .contains(new MenuChoice.Repeat(older, false));
  }

  @Test
  void aRunWithAMaskedArgumentIsNotRepeated() {
    ran(1, Map.of(), "build", "--token", "abc");
    assertThat(open().send(F3, ENTER).text())
        .contains("It cannot be repeated", "Type the command again.");
  }

  @ParameterizedTest
  @CsvSource({"1,1", "12,4", "40,10", "200,50"})
  void thePageFitsAnyScreen(int columns, int rows) {
    ran("构建🚀".repeat(30));
    var screen = new PageDriver<>(HistoryPage.of(Drafts.menu(files)), columns, rows);
    assertThat(screen.lines()).hasSize(Math.max(5, rows));
    assertThat(screen.frame().lines().get(3).width()).isLessThan(columns);
  }
}
