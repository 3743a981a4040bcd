package jog.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the headings in a user's own Markdown, which take anchors before jog's do. */
final class MarkdownHeadings {
  private static final Pattern FENCE = Pattern.compile(" *(`{3,}+(?!.*`)|~{3,}+)(.*)");
  private static final Pattern MARKED = Pattern.compile(" {0,3}#{1,6}(?:[ \t]|$)(.*)");
  private static final Pattern UNDERLINE = Pattern.compile(" {0,3}(?:=++|-++)[ \t]*");
  private static final Pattern HTML = Pattern.compile("(?i)<h[1-6]\\b[^<>]*+>(.*?)</h[1-6]>");

  /** Lists, quotes, tables and indented code, which a line of dashes does not make a heading. */
  private static final Pattern OTHER_BLOCK =
      Pattern.compile(" {4}|\t| *(?:[-*+] |\\d+[.)] |[>|<])");

  /** Images, tags, entities, the targets of links, and underscores for emphasis. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "!\\[[^\\[\\]]*+]|(?<=])(?:\\([^()]*+\\)|\\[[^\\[\\]]*+])|</?[a-zA-Z][^<>]*+>|&\\w++;"
              + "|(?<![\\w\\\\])_++(?=\\S+?_\\b)|(?<=[^\\W_])_++\\b");

  private MarkdownHeadings() {}

  /** The text of each heading, in order. */
  static List<String> in(String markdown) {
    List<String> headings = new ArrayList<>();
    String openFence = "";
    boolean inComment = false;
    String paragraph = "";
    for (String line : markdown.split("\n")) {
      Matcher fence = FENCE.matcher(line);
      Matcher marked = MARKED.matcher(line);
      String previous = paragraph;
      paragraph = "";
      if (!openFence.isEmpty()) {
        boolean closes =
            fence.matches() && fence.group(1).startsWith(openFence) && fence.group(2).isBlank();
        openFence = closes ? "" : openFence;
      } else if (inComment || line.stripLeading().startsWith("<!--")) {
        inComment = !line.contains("-->");
      } else if (fence.matches()) {
        openFence = fence.group(1);
      } else if (marked.matches()) {
        headings.add(marked.group(1).strip().replaceFirst("(^|[ \t])#++$", "").strip());
      } else if (!previous.isEmpty() && UNDERLINE.matcher(line).matches()) {
        headings.add(previous);
      } else if (OTHER_BLOCK.matcher(line).lookingAt()) {
        HTML.matcher(line).results().forEach(element -> headings.add(element.group(1)));
      } else if (!line.isBlank() && !UNDERLINE.matcher(line).matches()) {
        paragraph = previous + line.strip();
      }
    }
    return headings.stream().map(MarkdownHeadings::withoutMarkup).toList();
  }

  /** Leaves the punctuation that no anchor keeps anyway. */
  private static String withoutMarkup(String heading) {
    String[] parts = heading.split("`+");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.length; i++) {
      boolean isCode = i % 2 == 1;
      text.append(isCode ? parts[i] : MARKUP.matcher(parts[i]).replaceAll(""));
    }
    return text.toString();
  }
}
