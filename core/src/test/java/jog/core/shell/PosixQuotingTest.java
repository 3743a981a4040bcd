package jog.core.shell;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.shell.PlaceholderContext.UnsafeSyntax;
import jog.core.text.RawBytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PosixQuotingTest {
  private final Quoting quoting = new PosixQuoting();

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a {{v}}→ a '$x'\\''"'
          a '{{v}}'→ a '$x'\\''"'
          a "{{v}}"→ a "\\$x'\\""
          a "$(b {{v}} "{{v}}")"→ a "$(b '$x'\\''"' "\\$x'\\"")"
          a "$b{{v}}"→ a "$b""\\$x'\\""
          a # {{v}}→ a # {{v}}
          (a)#{{v}}→ (a)#{{v}}
          a \\\\ # {{v}}→ a \\\\ # {{v}}
          """)
  void quotesAValueForItsContext(String command, String expected) {
    assertThat(fill(command, "$x'\"")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a # it's\n{{v}}",
        "a#{{v}}",
        "\\\\{{v}}",
        "\\${{v}}",
        "[[ a ]] && b {{v}}",
        "[[ a ]]{{v}}",
        "a >[[ {{v}}",
        "$((1 << 2)) `a` ${b} $'c' {{v}}",
        "a[1]={{v}}",
        "case a in a) b {{v}};; esac",
        "$( (a); b {{v}})",
        "$([[ a = case ]]) {{v}}",
        "${a:-$(b case)} {{v}}",
        "a 2>&1 {{v}}",
        "a <<<{{v}}",
        "a <<EOF {{v}}\nb\nEOF",
        "a <<'EOF'\nit's\nEOF\nb {{v}}",
        "a <<\\A <<\"B\"\nA\nB\nb {{v}}"
      })
  void acceptsAnyValueOutsideUnsafeSyntax(String command) {
    assertThat(fill(command, "x y")).isEqualTo(command.replace("{{v}}", "'x y'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          $(( {{v}} ))→ ARITHMETIC
          (( '{{v}}' ))→ ARITHMETIC
          $[{{v}}]→ ARITHMETIC
          a[{{v}}]=1→ ARITHMETIC
          a=([{{v}}]=1)→ ARITHMETIC
          a=(x [{{v}}]=1)→ ARITHMETIC
          a[b[0] + '{{v}}']+=1→ ARITHMETIC
          $(( $(a "{{v}}") ))→ ARITHMETIC
          [[ {{v}} -eq 1 ]]→ CONDITIONAL_EXPRESSION
          [[ ( "{{v}}" -eq 1 ) ]]→ CONDITIONAL_EXPRESSION
          [[ $(a ]]) -eq {{v}} ]]→ CONDITIONAL_EXPRESSION
          $([[ a) {{v}}→ CONDITIONAL_EXPRESSION
          case a in a)[[ {{v}} -eq 1 ]]; esac→ CONDITIONAL_EXPRESSION
          a <<EOF⏎{{v}}⏎EOF→ HERE_DOCUMENT
          a <<EOF⏎b\\⏎EOF⏎{{v}}→ HERE_DOCUMENT
          a <<-EOF⏎⇥EOF⏎{{v}}→ HERE_DOCUMENT
          `a {{v}}`→ BACKTICKS
          "`a {{v}}`"→ BACKTICKS
          $'{{v}}'→ ANSI_C_QUOTES
          ${a:-{{v}}}→ BRACED_PARAMETER
          ${{v}}→ AFTER_DOLLAR_OR_BACKSLASH
          $${{v}}→ AFTER_DOLLAR_OR_BACKSLASH
          \\{{v}}→ AFTER_DOLLAR_OR_BACKSLASH
          "\\{{v}}"→ AFTER_DOLLAR_OR_BACKSLASH
          a >& {{v}}→ AMBIGUOUS
          a >& "b {{v}}"→ AMBIGUOUS
          a >& \\⏎ {{v}}→ AMBIGUOUS
          a &>&{{v}}→ AMBIGUOUS
          a <<{{v}}→ AMBIGUOUS
          a <<E-F⏎E-F⏎{{v}}→ AMBIGUOUS
          a <<E'F'⏎EF⏎{{v}}→ AMBIGUOUS
          a <<''⏎⏎{{v}}→ AMBIGUOUS
          a << ; {{v}}→ AMBIGUOUS
          "$(case a in a) b {{v}};; esac)"→ AMBIGUOUS
          [[ $(case a in a) b ]] {{v}};; esac) ]]→ AMBIGUOUS
          $'\\'' {{v}}→ AMBIGUOUS
          "${a:-'}'}" {{v}}→ AMBIGUOUS
          """)
  void takesOnlySafeTextInUnsafeSyntax(String cell, UnsafeSyntax syntax) {
    String command = TableText.decode(cell);
    assertThat(detailOf(() -> fill(command, "x y")))
        .isEqualTo(new ShellProblem.UnquotableValue("v", syntax));
    assertThat(detailOf(() -> TableText.fill(quoting, command, new Substitution.Secret("S"))))
        .isEqualTo(new ShellProblem.UnquotableSecret("v", syntax));
    assertThat(fill(command, "a.1/b")).isEqualTo(command.replace("{{v}}", "a.1/b"));
  }

  @Test
  void distrustsWhatFollowsAHereDocumentThatAValueCouldEnd() {
    assertThat(detailOf(() -> fillSecondWithSpace("a <<EOF\nE{{first}}\nEOF\nb {{second}}")))
        .isEqualTo(new ShellProblem.UnquotableValue("second", UnsafeSyntax.HERE_DOCUMENT));
    assertThat(fillSecondWithSpace("a <<EOF\nkey={{first}}\nEOF\nb {{second}}"))
        .isEqualTo("a <<EOF\nkey=OF\nEOF\nb ' '");
  }

  @Test
  void quotesSafeTextThatWouldJoinTheSyntaxAroundIt() {
    assertThat(fill("{{v}} {{v}}>f {{v}}=b {{v}}() $a_{{v}} ~{{v}} a{{v}}", "2"))
        .isEqualTo("2 '2'>f '2'=b '2'() $a_'2' ~'2' a2");
  }

  @Test
  void keepsArgumentsApartOnlyOutsideQuotes() {
    assertThat(TableText.fill(quoting, "a {{args}} \"{{args}}\"", TableText.value("b c", "d")))
        .isEqualTo("a 'b c' d \"b c d\"");
  }

  @Test
  void readsASecretFromItsVariable() {
    assertThat(TableText.fill(quoting, "{{v}} '{{v}}' \"{{v}}\"", new Substitution.Secret("S")))
        .isEqualTo("\"${S}\" ''\"${S}\"'' \"${S}\"");
  }

  @Test
  void leavesAnUnansweredPlaceholderVisible() {
    assertThat(TableText.fill(quoting, "a {{ v }} `{{v}}`", new Substitution.Unanswered()))
        .isEqualTo("a {{v}} `{{v}}`");
  }

  @Test
  void producesBytesThatAreNotUtf8WithPrintf() {
    assertThat(fill("{{v}} \"{{v}}\"", RawBytes.decode(new byte[] {'a', (byte) 0xE9})))
        .isEqualTo("'a'\"$(printf '\\351')\"'' \"a$(printf '\\351')\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a.b/c:d@e+f_-1→ a.b/c:d@e+f_-1
          --a=b→ --a=b
          a=b→ 'a=b'
          -a*→ '-a*'
          if→ 'if'
          é→ 'é'
          ´´→ ''
          it's→ 'it'\\''s'
          """)
  void quotesAWordOnlyIfNeeded(String text, String expected) {
    assertThat(PosixQuoting.quoteIfNeeded(text)).isEqualTo(expected);
  }

  @Test
  void buildsAScriptAndItsInvocation() {
    assertThat(quoting.appendArguments("a", List.of())).isEqualTo("a");
    assertThat(quoting.appendArguments("a", List.of("b c", "d"))).isEqualTo("a 'b c' d");
    assertThat(quoting.joinLines(List.of("a", "b")))
        .isEqualTo("a\ncase $? in 0) ;; *) exit $? ;; esac\nb");
    assertThat(quoting.invocation(Shell.parse("bash -eu"), "a"))
        .containsExactly("bash", "-eu", "-c", "a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a # b→ a
          a⏎# b⏎⏎# c→ a
          ´# a´→ # a
          a '# b' c#d→ a '# b' c#d
          a # b⏎c→ a # b⏎c
          a <<E⏎# b→ a <<E⏎# b
          a $'\\'' # b→ a $'\\'' # b
          """)
  void removesOnlyTheCommentsAtTheEnd(String command, String expected) {
    assertThat(PosixQuoting.withoutTrailingComments(TableText.decode(command)))
        .isEqualTo(TableText.decode(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a <<EOF⏎b⏎EOF→ true
          a <<-'E.F' | c⏎⇥b⏎⇥E.F→ true
          a <<EOF⏎b⏎EOF⏎→ true
          a <<EOF⏎never closed→ true
          a <<EOF⏎→ true
          a <<EOF→ false
          a <<EOF⏎b⏎EOF⏎c→ false
          a <<<b⏎b→ false
          a '<<b'⏎b→ false
          ´´→ false
          """)
  void recognisesAHereDocumentAtTheEnd(String command, boolean expected) {
    assertThat(PosixQuoting.endsWithHereDocument(TableText.decode(command))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"_a1,true", "PATH,true", "1a,false", "a-b,false", "é,false", "UID,false", "'',false"})
  void knowsWhichNamesAScriptCanExport(String name, boolean expected) {
    assertThat(PosixQuoting.isExportable(name)).isEqualTo(expected);
  }

  private String fill(String command, String value) {
    return TableText.fill(quoting, command, TableText.value(value));
  }

  private String fillSecondWithSpace(String command) {
    return quoting.fill(
        command,
        Placeholders.findBraced(command, name -> true),
        placeholder -> TableText.value(placeholder.name().equals("second") ? " " : "OF"));
  }
}
