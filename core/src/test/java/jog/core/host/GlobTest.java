package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          *.js        | .js a.js        | a/b.js a.jsx axjs
          a?          | ab              | a a/ abc
          **/*.js     | a.js a/b/c.js   | a.ts
          a/**        | a/b a/b/c       | a b/a
          a/**/z      | a/z a/b/c/z     | az a/bz
          [a-c]       | a b             | d -
          [!a]        | b !             | a
          x[!a]y      | xby             | x/y xay
          [^]]        | a               | ] /
          [[:digit:]x] | 1 x            | : d
          [a\\]\\-c]  | a ] - c         | b \\
          []a&[]      | ] a & [         | b
          [a          | [a              | a
          {a,b{c,d}}  | a bc bd         | b a,b
          {a,{b}      | a b             | c
          {a          | {a              | a
          a,b}        | a,b}            | a
          \\*é+       | *é+             | aé+ *éé
          a\\         | a\\             | a
          """)
  void matchesPaths(String pattern, String matching, String others) {
    Glob glob = new Glob(pattern, '/');
    assertThat(matching.split(" ")).allMatch(glob::matches);
    assertThat(others.split(" ")).noneMatch(glob::matches);
  }

  @Test
  void matchesTaskNamesByTheirSeparator() {
    assertThat(Stream.of("build:a/b", "build:a:b").filter(new Glob("build:*", ':')::matches))
        .containsExactly("build:a/b");
  }

  @Test
  void recognisesWildcards() {
    assertThat(Stream.of("a*", "a?", "[a]", "{a}", "a/b.c").filter(Glob::isPattern))
        .containsExactly("a*", "a?", "[a]", "{a}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          p/*/x       | p/.hidden/x p/a/x p/node_modules/x
          p/**/x      | p/a/x p/a/b/x
          p/{a,b}     | p/a
          ./p/a/../~  | p/~
          """)
  void expandsToExistingPaths(String pattern, String expected, @TempDir Path temporary) {
    TestProject project = new TestProject(temporary);
    for (String file : List.of("a/x", "a/b/x", ".hidden/x", "node_modules/x", "~/y")) {
      project.write("p/" + file, "");
    }
    List<Path> paths = Stream.of(expected.split(" ")).map(project::path).toList();
    assertThat(Glob.expand(project.host(), project.root(), pattern)).isEqualTo(paths);
    assertThat(Glob.expand(project.host(), project.home(), project.root() + "/" + pattern))
        .isEqualTo(paths);
  }
}
