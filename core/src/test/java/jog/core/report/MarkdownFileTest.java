package jog.core.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownFileTest {
  private static final String START = "<!-- jog:start -->";
  private static final String END = "<!-- jog:end -->";

  /** A file with one byte for each character, where S and E stand for the markers. */
  private static MarkdownFile file(String template) {
    return MarkdownFile.of(bytes(template));
  }

  private static byte[] bytes(String template) {
    return template.replace("S", START).replace("E", END).getBytes(ISO_8859_1);
  }

  @Test
  void onlyThePartBetweenTheMarkersChangesAndOtherBytesStay() {
    assertThat(file("café\nS\nold\nE\nmore\nE \nrest").withPage("é\n"))
        .isEqualTo(bytes("café\nS\n\u00C3\u00A9\nE \nrest"));
  }

  @Test
  void aByteOrderMarkAndWindowsLineEndsStay() {
    assertThat(file("\u00EF\u00BB\u00BFS\r\nE\r\n").withPage("a\nb\n"))
        .isEqualTo(bytes("\u00EF\u00BB\u00BFS\r\na\r\nb\r\nE\r\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "S\n", "E\n", "E\nS\n", "see S\nE\n", "S here\nE\n"})
  void aFileWithoutBothMarkersOnTheirOwnLinesIsReplaced(String template) {
    assertThat(file(template).hasMarkers()).isFalse();
    assertThat(file(template).withPage("page\n")).isEqualTo(bytes("S\npage\nE\n"));
  }

  @Test
  void aFileIsCurrentIfItHoldsOrIsThePage() {
    assertThat(file("intro\nS\npage\nE\n").isCurrent("page\n")).isTrue();
    assertThat(file("page\n").isCurrent("page\n")).isTrue();
    assertThat(file("intro\nS\nold\nE\n").isCurrent("page\n")).isFalse();
  }
}
