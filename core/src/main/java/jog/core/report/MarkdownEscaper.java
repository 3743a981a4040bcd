package jog.core.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.text.ControlCharacters;

/** Escapes text from task files, so that it is never read as Markdown. */
final class MarkdownEscaper {
  private MarkdownEscaper() {}

  /** Escapes prose, and joins its lines into one. */
  static String text(String text) {
    return shownText(text)
        .replaceAll("[\\\\`*_\\[\\]<>&|~#$]", "\\\\$0")
        .replaceFirst("^[-+=]", "\\\\$0")
        .replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  /** What a reader sees of {@link #text}. */
  static String shownText(String text) {
    return ControlCharacters.escape(text.strip().replaceAll("\\s*\n\\s*", " "));
  }

  /** What a reader sees of {@link #codeSpan}. */
  static String shownCode(String text) {
    return text.isEmpty() ? " " : ControlCharacters.escape(text);
  }

  /** Writes a code span. */
  static String codeSpan(String text) {
    String line = shownCode(text);
    String delimiter = "`".repeat(longestBacktickRun(line) + 1);
    String padding = delimiter.length() > 1 || (!line.isBlank() && line.startsWith(" ")) ? " " : "";
    return delimiter + padding + line + padding + delimiter;
  }

  /** Writes a fenced code block. */
  static String codeBlock(String language, List<String> texts) {
    String body =
        texts.stream()
            .flatMap(text -> Stream.of(text.split("\n")))
            .map(ControlCharacters::escape)
            .collect(Collectors.joining("\n"));
    String fence = "`".repeat(Math.max(3, longestBacktickRun(body) + 1));
    return fence + language + "\n" + body + "\n" + fence;
  }

  /** Quotes the label of a node in a Mermaid graph. */
  static String mermaidLabel(String text) {
    return ControlCharacters.escape(text)
        .codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " :._/-".indexOf(c) >= 0
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static int longestBacktickRun(String text) {
    return Stream.of(text.split("[^`]+")).mapToInt(String::length).max().orElse(0);
  }
}
