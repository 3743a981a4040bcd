package jog.core.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.text.ControlCharacters;

/** Puts users' text into Markdown so that it stays text. */
final class MarkdownEscaper {
  private MarkdownEscaper() {}

  /** On one line. */
  static String text(String text) {
    String line = ControlCharacters.escape(text.strip().replaceAll("\\s*\n\\s*", " "));
    return line.replaceAll("[\\\\`*_\\[\\]<>&|~#$]", "\\\\$0")
        .replaceFirst("^[-+=]", "\\\\$0")
        .replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  static String code(String text) {
    String line = text.isEmpty() ? " " : ControlCharacters.escape(text);
    String ticks = "`".repeat(longestTicks(line) + 1);
    String margin = ticks.length() > 1 || (!line.isBlank() && line.startsWith(" ")) ? " " : "";
    return ticks + margin + line + margin + ticks;
  }

  static String block(String language, List<String> texts) {
    String body =
        texts.stream()
            .flatMap(text -> Stream.of(text.split("\n")))
            .map(ControlCharacters::escape)
            .collect(Collectors.joining("\n"));
    String fence = "`".repeat(Math.max(3, longestTicks(body) + 1));
    return fence + language + "\n" + body + "\n" + fence;
  }

  /** For a label in a Mermaid graph. */
  static String label(String text) {
    return ControlCharacters.escape(text)
        .codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " :._/-".indexOf(c) >= 0
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** The anchor that GitHub and GitLab give a heading. */
  static String anchor(String heading, Map<String, Integer> used) {
    String slug =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
    int count = used.merge(slug, 1, Integer::sum);
    return count == 1 ? slug : slug + "-" + (count - 1);
  }

  private static int longestTicks(String text) {
    return Stream.of(text.split("[^`]+")).mapToInt(String::length).max().orElse(0);
  }
}
