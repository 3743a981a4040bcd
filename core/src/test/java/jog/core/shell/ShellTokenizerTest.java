package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import jog.core.problem.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTokenizerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a⇥ b→ Word[a] Word[b]
          a&&b||c;d|e&f→ Word[a] Operator[&&] Word[b] Operator[||] Word[c] Operator[;] Word[d] Operator[|] Word[e] Operator[&] Word[f]
          a) b;; |&→ Word[a] Operator[)] Word[b] Operator[;;] Operator[|&]
          a 2>&1 >>f <g→ Word[a] Redirection[2>&] Word[1] Redirection[>>] Word[f] Redirection[<] Word[g]
          a2>f 12>g 0<h→ Word[a2] Redirection[>] Word[f] Word[12] Redirection[>] Word[g] Redirection[0<] Word[h]
          a &>f <<<b→ Word[a] Redirection[&>] Word[f] Redirection[<<<] Word[b]
          a#b # it's⏎c→ Word[a#b] Comment[# it's] Operator[⏎] Word[c]
          a\\ #b $(c)#d→ Word[a\\ #b] Word[$(c)#d]
          a\\\\ #b→ Word[a\\\\] Comment[#b]
          (a; (b) )#c→ Group[(a; (b) )] Comment[#c]
          a;(b)#c→ Word[a] Operator[;] Group[(b)] Comment[#c]
          <(a)#b→ Redirection[<] Group[(a)] Word[#b]
          x=(a)#b→ Word[x=] Group[(a)] Word[#b]
          x=(a) #b→ Word[x=] Group[(a)] Comment[#b]
          a \\⏎ b\\⏎c→ Word[a] LineContinuation[\\⏎] Word[b\\⏎c]
          ((1 << 2)) a→ Word[((1 << 2))] Word[a]
          [[ a]=b ]]→ Word[[[] Word[a]=b] Word[]]]
          <<A <<-'B'⏎'⏎ A⏎A⏎⇥B⏎c→ Redirection[<<] Word[A] Redirection[<<-] Word['B'] Operator[⏎] HereDocument['⏎ A⏎A⏎] HereDocument[⇥B⏎] Word[c]
          <<A $(⏎)⏎A→ Redirection[<<] Word[A] Word[$(⏎)] Operator[⏎] HereDocument[A]
          $(<<A)⏎A→ Word[$(<<A)] Operator[⏎] HereDocument[A]
          <<A⏎⇥A⏎AB→ Redirection[<<] Word[A] Operator[⏎] HereDocument[⇥A⏎AB]…
          <<A→ Redirection[<<] Word[A] HereDocument[]…
          (a→ Group[(a]…
          a "b→ Word[a] Word["b]…
          """)
  void splitsTokens(String cell, String expected) {
    String command = TableText.decode(cell);
    assertThat(
            ShellTokenizer.tokenize(command).tokens().stream()
                .map(token -> describe(token, command))
                .collect(Collectors.joining(" ")))
        .isEqualTo(TableText.decode(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a-b'c d'\\e→ TEXT[a-b] SINGLE_QUOTED['c d'] ESCAPE[\\e]
          \\🚀→ ESCAPE[\\🚀]
          $a_1.$12$?$→ PARAMETER[$a_1] TEXT[.] PARAMETER[$1] TEXT[2] PARAMETER[$?] TEXT[$]
          "'\\a\\"$b"→ DOUBLE_QUOTED(TEXT['\\a] ESCAPE[\\"] PARAMETER[$b])
          "$'"→ DOUBLE_QUOTED(TEXT[$'])
          $'a\\\\'`b \\` c`→ ANSI_C_QUOTED[$'a\\\\'] BACKTICKS[`b \\` c`]
          ${a:-"}" (}→ BRACED_PARAMETER(TEXT[a:-] DOUBLE_QUOTED(TEXT[}]) TEXT[ (])
          $(a ")" # )⏎)b→ COMMAND_SUBSTITUTION[$(a ")" # )⏎)] TEXT[b]
          $((a[1]))→ ARITHMETIC(ARITHMETIC(TEXT[a] ARITHMETIC(TEXT[1])))
          $[1 + 2]→ ARITHMETIC(TEXT[1 + 2])
          a[i + 1]+=b→ TEXT[a] SUBSCRIPT(TEXT[i + 1]) TEXT[+=b]
          a=([1]=b)→ TEXT[a=] SUBSCRIPT(SUBSCRIPT(TEXT[1]) TEXT[=b])
          a[12].c→ TEXT[a[12].c]
          """)
  void splitsAWordIntoSegments(String cell, String expected) {
    String word = TableText.decode(cell);
    assertThat(describe(ShellTokenizer.firstWord(word).segments(), word))
        .isEqualTo(TableText.decode(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a'b \\'\\ c→ ab \\ c
          "a\\"\\$\\b"→ a"$\\b
          a\\⏎b"c\\⏎d"→ abcd
          "$a"$(b 'c')→ $a$(b 'c')
          a'b→ ab
          a\\→ a\\
          """)
  void removesQuotes(String cell, String expected) {
    String word = TableText.decode(cell);
    assertThat(ShellTokenizer.firstWord(word).unquote(word)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'a", "\"a", "`a\\", "$'a", "$(a", "${a", "$((a)", "a\\", "\"$(a\""})
  void marksAWordThatIsLeftOpen(String word) {
    assertThat(ShellTokenizer.firstWord(word).isTerminated()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a $'b\\'c' d→ \\'c' d
          a "${b:-'c'}" d→ " d
          a $\\⏎(b)→ $\\⏎(b)
          a <\\⏎<b→ \\⏎<b
          $((a); b # it's⏎)→ 's⏎)
          $((16#f + '1')) a=([0]=b # c⏎'d')→ ´´
          a ${b:-'c'} "${d}" $'e' <f→ ´´
          """)
  void marksWhereShellsDisagree(String cell, String rest) {
    String command = TableText.decode(cell);
    assertThat(command.substring(ShellTokenizer.tokenize(command).ambiguousFrom()))
        .isEqualTo(TableText.decode(rest));
  }

  @ParameterizedTest
  @ValueSource(strings = {"$(", "( ", "((", "${", "\"$(", "$["})
  void stopsAtDeepNesting(String opener) {
    TokenizedCommand tokenized = ShellTokenizer.tokenize(opener.repeat(100_000));
    assertThat(tokenized.ambiguousFrom()).isLessThan(3 * Limits.MAX_NESTING);
    assertThat(tokenized.tokens()).singleElement().matches(token -> !token.isTerminated());
  }

  private static String describe(ShellToken token, String command) {
    String name = token.getClass().getSimpleName();
    return name + "[" + token.text(command) + "]" + (token.isTerminated() ? "" : "…");
  }

  private static String describe(List<WordSegment> segments, String word) {
    return segments.stream()
        .map(
            segment ->
                segment.segments().isEmpty()
                    ? segment.kind() + "[" + segment.text(word) + "]"
                    : segment.kind() + "(" + describe(segment.segments(), word) + ")")
        .collect(Collectors.joining(" "));
  }
}
