package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a && b || c; d⏎e→ ALWAYS[a ¦] AND[b ¦] OR[c¦] ALWAYS[d¦] ALWAYS[e¦]
          a ';' "&&" \\; $(b; c) `d; e`→ ALWAYS[a ';' "&&" \\; $(b; c) `d; e`¦]
          a b | c > d; e→ ALWAYS[a b ¦| c > d] ALWAYS[e¦]
          a 2>&1→ ALWAYS[a ¦2>&1]
          a 5&→ ALWAYS[a 5¦&]
          a <(b; c)→ ALWAYS[a ¦<(b; c)]
          a (b; c)→ ALWAYS[a (b; c)¦]
          a <<<b→ ALWAYS[a ¦<<<b]
          a # b; c→ ALWAYS[a ¦]
          a && # b⏎ c→ ALWAYS[a ¦] AND[c¦]
          a &&␍⏎b→ ALWAYS[a ¦] AND[b¦]
          a |⏎b→ ALWAYS[a ¦|⏎b]
          echo if done→ ALWAYS[echo if done¦]
          """)
  void splitsAtTopLevelOperators(String cell, String expected) {
    String text = TableText.decode(cell);
    ShellLine line = new ShellLine(text);
    assertThat(line.isCompound()).isFalse();
    assertThat(line.isComplete()).isTrue();
    assertThat(line.parts()).allMatch(part -> text.startsWith(part.text(), part.start()));
    assertThat(
            line.parts().stream()
                .map(part -> part.join() + "[" + part.command() + "¦" + part.redirections() + "]")
                .collect(Collectors.joining(" ")))
        .isEqualTo(TableText.decode(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a; for x in 1 2; do b; done",
        "if a; then if b; then c; fi; fi",
        "case a in a) b;; esac",
        "a | while read x; do b; done",
        "(a; b) && c",
        "(a # it's\n)",
        "{ a; }",
        "f() { a; }",
        "[[ a && b ]]",
        "((a++))",
        "echo a[; b[0]=1",
        "a <<EOF\nit's\nEOF",
        "begin; a; end",
        "switch a; end",
        "&& a"
      })
  void leavesACompoundLineWhole(String text) {
    ShellLine line = new ShellLine(text);
    assertThat(line.isCompound()).isTrue();
    assertThat(line.isComplete()).isTrue();
    assertThat(line.parts())
        .containsExactly(new ShellLine.Part(ShellLine.Join.ALWAYS, 0, text, text.length()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a '",
        "a \"",
        "a \\",
        "a $(b",
        "(a",
        "a &&",
        "a || # b",
        "a |",
        "a |\n",
        "if a; then b",
        "begin; a",
        "f() {",
        "a=([0]=b",
        "a <<EOF",
        "a <<EOF\nb",
        "while a; do echo done"
      })
  void waitsForTheRestOfAnIncompleteLine(String text) {
    assertThat(new ShellLine(text).isComplete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a b→ a
          'a b'c\\ d;e→ 'a b'c\\ d
          x=$(a b) c→ x=$(a b)
          a>b→ a
          "a b→ "a b
          ´ a´→ ´´
          """)
  void findsTheFirstWord(String text, String expected) {
    assertThat(ShellLine.firstWord(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a <f→ true→ false
          a >f 0<g | b→ true→ false
          a <<<b &→ true→ true
          a | b <f→ false→ false
          a >'<' "&" \\&→ false→ false
          a >'|' <f→ true→ false
          a 2>&1 &>f |& b→ false→ false
          a $(b <f &)→ false→ false
          a | b & c→ false→ true
          """)
  void findsInputRedirectionAndBackground(String text, boolean input, boolean background) {
    ShellLine.Part part = new ShellLine(text).parts().get(0);
    assertThat(part.hasInputRedirection()).isEqualTo(input);
    assertThat(part.runsInBackground()).isEqualTo(background);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          ´a b ´→ [a][b]
          a; b && c | d e→ [d][e]
          ´a && ´→ ´´
          a 'b; c' d→ [a]['b; c'][d]
          a >f 2>&1 > → [a][>f][2>&1][>]
          a (b c→ [b][c]
          a "$(b; c d→ [c][d]
          a $(b c) <(d) e→ [a][$(b c)][<(d)][e]
          a \\⏎ "b c→ [a]["b c]
          a <<E⏎b⏎E⏎c→ [c]
          """)
  void findsTheWordsOfTheLastCommand(String text, String expected) {
    assertThat(TableText.bracket(ShellLine.wordsOfLastCommand(TableText.decode(text))))
        .isEqualTo(expected);
  }
}
