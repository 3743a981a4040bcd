package jog.core.report;

import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownEscaperTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      *a* _b_ [c] <d> => \\*a\\* \\_b\\_ \\[c\\] \\<d\\>
      a|b & $c #1     => a\\|b \\& \\$c \\#1
      - no list - a   => \\- no list - a
      12. no list     => 12\\. no list
      """)
  void proseStaysText(String text, String escaped) {
    assertThat(MarkdownEscaper.text(text)).isEqualTo(escaped);
  }

  @Test
  void proseIsJoinedIntoOneLine() {
    assertThat(MarkdownEscaper.text(" one \n\n two\n")).isEqualTo("one two");
  }

  @ParameterizedTest
  @CsvSource({"a*b, `a*b`", "a`b, `` a`b ``", "' a', `  a `", "'', ` `"})
  void aCodeSpanKeepsItsContent(String text, String span) {
    assertThat(MarkdownEscaper.codeSpan(text)).isEqualTo(span);
  }

  @Test
  void aFenceIsLongerThanAnyInside() {
    assertThat(MarkdownEscaper.codeBlock("sh", List.of("a\n```", "b")))
        .isEqualTo("````sh\na\n```\nb\n````");
  }

  @Test
  void aMermaidLabelUsesEntities() {
    assertThat(MarkdownEscaper.mermaidLabel("é:a \"b\"#")).isEqualTo("\"é:a #34;b#34;#35;\"");
  }
}
