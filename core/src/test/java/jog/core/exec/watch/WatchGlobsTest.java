package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class WatchGlobsTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          src/**                | app/src/a/b    | app/lib/a
          ./src/                | app/src/a/b    | src/a
          *.js *.ts             | app/a.ts       | app/src/a.ts
          ../lib/*.js           | lib/a.js       | app/lib/a.js
          src !**/*.test.js     | app/src/a.js   | app/src/a.test.js
          !dist                 | app/a          | app/dist/a
          !dist                 | app/a          | a
          .                     | app/a          | a
          a/../b//c             | app/b/c        | app/a/b/c
          {a/b,../c}/*          | c/x            | app/a/x
          a{,{b,c}}.js          | app/ac.js      | app/abc.js
          v{1..3}/*             | app/v2/a       | app/v4/a
          {a/b}                 | app/a/b        | app/a/c
          src/**.js             | app/src/a/b.js | app/src/a/b.ts
          */**                  | app/a/b        | app/c
          [id]/page             | app/[id]/page  | app/x/page
          \\[id\\]              | app/[id]       | app/i
          ~/notes/*             | ../home/notes/a | app/~/notes/a
          """)
  void selectsFiles(String globs, String selected, String other) {
    project.write(selected, "").write(other, "").in("app");
    assertThat(WatchedFiles.of(project, globs.split(" "))).containsExactly(selected);
  }

  @Test
  void aGlobMayBeAbsolute() {
    project.write("~/a.js", "").write("~/a.ts", "");
    assertThat(WatchedFiles.of(project, project.home() + "/*.js")).containsExactly("../home/a.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dist             | dist/a.js build/* !tmp | dist/a.js        | dist/b.js
          dist             | dist/**                | dist/x/a.js      | dist/node_modules/a.js
          dist *.js        | dist                   | dist/x/a.js      | dist/.a.js.swp
          dist/*           | dist/**/*.js           | dist/x/a.js      | dist/a.ts
          dist             | */dist/*.js            | a/dist/a.js      | dist/dist/a.js
          dist out         | {dist,out}/*           | out/a.js         | a.js
          dist             | **/*.js                | a.js             | dist/a.js
          .env             | **/.env                | a/.env           | node_modules/a/.env
          *.log            | src/**                 | src/a.js         | src/a.log
          * !*/ !*.go      | src/**                 | src/a.go         | src/a
          dist             | node_modules/a         | node_modules/a/dist/x | node_modules/b/x
          dist             | dist !dist/b           | dist/a           | dist/b
          x                | .gitignore             | .gitignore       | a
          """)
  void anIgnoredPathCountsOnlyIfAGlobSpellsOutItsName(
      String rules, String globs, String selected, String other) {
    project.write(selected, "").write(other, "").write(".gitignore", rules.replace(' ', '\n'));
    assertThat(WatchedFiles.of(project, globs.split(" "))).containsExactly(selected);
  }

  @Test
  void aProjectInAnIgnoredFolderKeepsItsOwnRules() {
    project.write(".gitignore", "*").write("app/.gitignore", "out").in("app");
    project.write("app/src/a", "").write("app/out", "");
    assertThat(WatchedFiles.of(project)).containsExactly("app/src/a");
  }

  @Test
  void aLinkedFolderHasTheRulesOfBothPlaces() throws IOException {
    project.write(".gitignore", "*.log").write("~/.gitignore", "/lib/out");
    project.write("~/lib/a", "").write("~/lib/a.log", "").write("~/lib/out", "");
    Files.createSymbolicLink(project.path("lib"), project.path("~/lib"));
    assertThat(WatchedFiles.of(project)).containsExactly("lib/a");
  }

  @Test
  void wildcardsStopAtALinkThatLeadsBack() throws IOException {
    project.write("a/x", "").write("~/outside", "");
    Files.createSymbolicLink(project.path("a/self"), Path.of("."));
    Files.createSymbolicLink(project.path("up"), Path.of(".."));
    assertThat(WatchedFiles.of(project)).containsExactly("a/x");
    assertThat(WatchedFiles.of(project, "a/self/**")).containsExactly("a/self/x");
  }

  @Test
  void foldersThatAllLinkToEachOtherDoNotMultiply() throws IOException {
    for (int i = 0; i < 12; i++) {
      project.write(i + "/file", "");
      for (int j = 0; j < 12; j++) {
        Files.createSymbolicLink(project.path(i + "/to" + j), Path.of("../" + j));
      }
    }
    assertThat(WatchedFiles.of(project))
        .containsAll(List.of("0/file", "9/file"))
        .hasSizeLessThan(100);
  }

  @Test
  void refusesAGlobThatItCannotUse() {
    assertThatThrownBy(() -> WatchedFiles.of(project, "src/[z-a]"))
        .hasMessage("`[z-a]` in a watch glob is not a valid pattern");
    assertThatThrownBy(() -> WatchedFiles.of(project, "{a,b}".repeat(40)))
        .hasMessage("a watch glob has more than 10000 alternatives");
  }
}
