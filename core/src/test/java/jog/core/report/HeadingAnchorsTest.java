package jog.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingAnchorsTest {
  @ParameterizedTest
  @CsvSource({
    "Test:Unit x, testunit-x",
    "बनाना, बनाना",
    "สร้าง, สร้าง",
    "x²½Ⅳ, xⅳ",
    "Ⓐ‿b–c, ⓐ‿bc",
    "🚀 go, -go",
    "ΟΔΟΣ:Α ΟΔΟΣ-Α, οδοσα-οδος-α"
  })
  void keepsWhatGitHubKeeps(String heading, String anchor) {
    assertThat(new HeadingAnchors().next(heading)).isEqualTo(anchor);
  }

  @Test
  void repeatedAnchorsGetTheNextFreeNumber() {
    assertThat(
            Stream.of("a:b", "ab", "ab-1", "ab-2", "AB").map(new HeadingAnchors()::next).toList())
        .containsExactly("ab", "ab-1", "ab-1-1", "ab-2", "ab-3");
  }

  @Test
  void theHeadingsAboveTheMarkersComeFirst() {
    String readme =
        """
        # [Shop](a.md) ![badge](b.svg)
        <h2 align="center">Setup</h2>

        Build
        -----
        ````sh
        # a comment
        ```
        ````
        <!--
        # hidden
        -->
        - item
        ---
        #hashtag
        ## _Run_ `<a>_` test_all ##
        <!-- jog:start -->
        ## Tasks
        <!-- jog:end -->
        """;
    assertThat(
            MarkdownFile.of(readme.getBytes(UTF_8)).earlierHeadings().stream()
                .map(new HeadingAnchors()::next)
                .toList())
        .containsExactly("shop-", "setup", "build", "run-a_-test_all");
  }
}
