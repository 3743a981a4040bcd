package jog.core.exec.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import jog.core.task.RelativePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchGlobsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          src/**                | /p/app/src/a/b  | /p/app/lib/a
          ./src/                | /p/app/src/a/b  | /p/src/a
          *.js *.ts             | /p/app/a.ts     | /p/app/src/a.ts
          ../lib/*.js           | /p/lib/a.js     | /p/app/lib/a.js
          src !**/*.test.js     | /p/app/src/a.js | /p/app/src/a.test.js
          !dist                 | /p/app/a        | /p/app/dist/a
          """)
  void selectsFiles(String patterns, Path selected, Path other) {
    assertThat(Stream.of(selected, other).filter(globs(patterns)::selects))
        .containsExactly(selected);
  }

  @Test
  void aLiteralGlobNamesItsPathAndTheFoldersAboveIt() {
    WatchGlobs globs = globs("dist/a.js build/* !tmp");
    assertThat(
            Stream.of("dist", "dist/a.js", "dist/b.js", "build", "tmp")
                .filter(name -> globs.namesExplicitly(Path.of("/p/app", name))))
        .containsExactly("dist", "dist/a.js");
  }

  @Test
  void aGlobThatLeavesItsFolderMovesTheBase() {
    assertThat(globs("a b ../c").baseFolders()).containsExactly(Path.of("/p/app"), Path.of("/p"));
  }

  private static WatchGlobs globs(String patterns) {
    return new WatchGlobs(
        Stream.of(patterns.split(" "))
            .map(pattern -> new RelativePath(Path.of("/p/app"), pattern))
            .toList());
  }
}
