package jog.core.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jog.core.host.TextDecoder;

/**
 * A Markdown file in which jog owns the part between two markers. The rest is preserved byte for
 * byte.
 *
 * @param content the file decoded as ISO 8859-1, so that any encoding survives
 */
public record MarkdownFile(String content) {
  private static final String START_MARKER = "<!-- jog:start -->";
  private static final String END_MARKER = "<!-- jog:end -->";

  /** The start of a line, also after the bytes of a UTF-8 byte order mark. */
  private static final String LINE_START = "(?m)(?:^|(?<=\\A\u00EF\u00BB\u00BF))";

  /** The offsets of the text between the markers. */
  private record GeneratedPart(int start, int end) {}

  public static MarkdownFile of(byte[] bytes) {
    return new MarkdownFile(new String(bytes, ISO_8859_1));
  }

  public boolean hasMarkers() {
    return findGeneratedPart().isPresent();
  }

  /** The headings above the markers; none if there are no markers. */
  public List<String> earlierHeadings() {
    String above = findGeneratedPart().map(part -> content.substring(0, part.start)).orElse("");
    return MarkdownHeadings.in(TextDecoder.decode(above.getBytes(ISO_8859_1)));
  }

  /**
   * The file with this page between its markers; if it has none, only the page between new ones.
   */
  public byte[] withPage(String page) {
    String lineEnd = content.contains("\r\n") ? "\r\n" : "\n";
    String generated = ("\n" + new String(page.getBytes(UTF_8), ISO_8859_1)).replace("\n", lineEnd);
    String updated =
        findGeneratedPart()
            .map(part -> content.substring(0, part.start) + generated + content.substring(part.end))
            .orElse(START_MARKER + generated + END_MARKER + "\n");
    return updated.getBytes(ISO_8859_1);
  }

  /**
   * Whether the file has this page between its markers, or is just the page, as from a redirection.
   */
  public boolean isCurrent(String page) {
    byte[] bytes = content.getBytes(ISO_8859_1);
    return Arrays.equals(withPage(page), bytes) || TextDecoder.decode(bytes).equals(page);
  }

  private Optional<GeneratedPart> findGeneratedPart() {
    List<MatchResult> starts = findMarkers(START_MARKER);
    List<MatchResult> ends = findMarkers(END_MARKER);
    if (starts.isEmpty() || ends.isEmpty()) {
      return Optional.empty();
    }
    int start = starts.get(0).end();
    // The last end marker counts, since a command in the page may hold one too.
    int end = ends.get(ends.size() - 1).start();
    return start < end ? Optional.of(new GeneratedPart(start, end)) : Optional.empty();
  }

  private List<MatchResult> findMarkers(String marker) {
    return Pattern.compile(LINE_START + marker + "(?=[ \t]*$)").matcher(content).results().toList();
  }
}
