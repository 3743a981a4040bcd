package jog.core.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jog.core.host.TextDecoder;

/**
 * A Markdown file of which one part is jog's. The rest keeps its very bytes.
 *
 * @param content one character for each byte
 */
public record MarkdownFile(String content) {
  private static final String START = "<!-- jog:start -->";
  private static final String END = "<!-- jog:end -->";

  public static MarkdownFile of(byte[] bytes) {
    return new MarkdownFile(new String(bytes, ISO_8859_1));
  }

  public boolean hasMarkers() {
    return !marker(START).isEmpty()
        && !marker(END).isEmpty()
        && marker(START).get(0).end() < last(marker(END)).start();
  }

  /** With this page between its markers; if it has none, the page alone between new ones. */
  public byte[] withPage(String page) {
    String inside =
        ("\n" + new String(page.getBytes(UTF_8), ISO_8859_1))
            .replace("\n", content.contains("\r\n") ? "\r\n" : "\n");
    // The last end marker, since a command in the page may hold one too.
    return (hasMarkers()
            ? content.substring(0, marker(START).get(0).end())
                + inside
                + content.substring(last(marker(END)).start())
            : START + inside + END + "\n")
        .getBytes(ISO_8859_1);
  }

  /** A file that is just the page, as from a redirection, is current too. */
  public boolean isCurrent(String page) {
    return Arrays.equals(withPage(page), content.getBytes(ISO_8859_1))
        || TextDecoder.decode(content.getBytes(ISO_8859_1)).equals(page);
  }

  private List<MatchResult> marker(String text) {
    return Pattern.compile("(?m)(?:^|(?<=\\A\u00EF\u00BB\u00BF))" + text + "(?=[ \t]*$)")
        .matcher(content)
        .results()
        .toList();
  }

  private static MatchResult last(List<MatchResult> results) {
    return results.get(results.size() - 1);
  }
}
