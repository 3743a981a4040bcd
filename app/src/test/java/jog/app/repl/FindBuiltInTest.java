package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.exec.process.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindBuiltInTest {
  private final TestRepl repl;

  FindBuiltInTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.project
        .write("needle.x", "")
        .write("a/needle.x", "")
        .write("a/needle.xy", "")
        .write("a/b/needle.x/file", "")
        .in("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          needle.x                           | a/needle.x needle.x
          --up -- needle.x                   | a/needle.x needle.x
          needle.x ..                        | needle.x
          needle.x --first                   | a/needle.x
          --down needle.x                    | a/needle.x a/b/needle.x
          --both needle.x                    | a/needle.x needle.x a/b/needle.x
          --up --down needle.x               | a/needle.x needle.x a/b/needle.x
          --down --files needle.x            | a/needle.x
          --down --folders needle.x          | a/b/needle.x
          --down --regex --files ne.d        | a/needle.x a/needle.xy
          --down --ignore '.*/a/b' needle.x  | a/needle.x
          """)
  void printsWhatMatchesNearestFirst(String arguments, String paths) {
    assertThat(repl.out(":find " + arguments).lines().map(Path::of))
        .containsExactlyElementsOf(Stream.of(paths.split(" ")).map(repl.project::path).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"needle", "n.edle.x", "--regex eedle"})
  void failsIfNothingMatches(String arguments) {
    assertThat(repl.run(":find --down " + arguments)).isEqualTo(new TestRepl.Result(1, "", ""));
  }

  @Test
  void aCancelledSearchFindsNothing() {
    repl.session().cancellation().cancel(Signal.INT);
    assertThat(FindBuiltIn.run(repl.session(), List.of("--down", "needle.x"))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--down", "a b c"})
  void needsANameAndAtMostOneFolder(String arguments) {
    assertThat(repl.problemOf(BuiltIn.FIND, arguments.split(" ")))
        .isEqualTo(new ReplProblem.WrongUsage(BuiltIn.FIND));
  }
}
