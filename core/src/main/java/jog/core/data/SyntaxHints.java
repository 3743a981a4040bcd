package jog.core.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Turns a parser's complaint into the cause that a person would recognise. */
final class SyntaxHints {
  private static final String QUOTE_IT =
      "Put the whole value in quotes, or write it as a `|` block.";

  private SyntaxHints() {}

  static RefusalException yaml(String text, Location at, String complaint) {
    String line = line(text, at);
    Optional<RefusalException> pasted = pasted(text, at);
    if (pasted.isPresent()) {
      return pasted.get();
    } else if (complaint.contains("TAB")) {
      return new RefusalException(
          at, "a tab is used as indentation", "YAML allows only spaces there.");
    } else if (complaint.contains("mapping values are not allowed")) {
      return line.indexOf(": ") + 1 < at.column() && line.contains(": ")
          ? new RefusalException(
              at, "YAML reads the unquoted `: ` in this value as a key", QUOTE_IT)
          : new RefusalException(
              at,
              "a key cannot stand here",
              "Check its indentation, and that the line above has its `:`.");
    } else if (complaint.contains("but got ?")) {
      return new RefusalException(at, "a `?` inside `{…}` or `[…]` needs quotes", QUOTE_IT);
    } else if (line.contains(": {{") || line.contains("- {{")) {
      return new RefusalException(
          at, "YAML reads a value that starts with `{{` as a map", QUOTE_IT);
    } else if (complaint.contains("unknown escape")) {
      return new RefusalException(
          at,
          "inside double quotes a backslash starts an escape",
          "Use single quotes, or double the backslash.");
    } else if (complaint.contains("end of stream") || complaint.contains("<stream end>")) {
      return new RefusalException(at, "this quote or bracket is never closed", "Close it.");
    }
    boolean indented =
        complaint.contains("<block mapping start>") || complaint.contains("<block sequence start>");
    return new RefusalException(
        at, "this is not YAML: " + complaint, indented ? "Check the indentation." : QUOTE_IT);
  }

  static RefusalException json(String text, Location at, String complaint) {
    String line = line(text, at);
    String before = line.substring(0, Math.min(line.length(), at.column())).strip();
    Optional<RefusalException> pasted = pasted(text, at);
    if (pasted.isPresent()) {
      return pasted.get();
    } else if (complaint.contains("comment")) {
      return new RefusalException(at, "this file cannot have comments", "Remove it.");
    } else if (complaint.contains("expecting comma")) {
      return new RefusalException(
          at,
          "a comma is missing before this",
          "Add it, or write a quote inside a string as \\\".");
    } else if (before.endsWith("}") || before.endsWith("]")) {
      return new RefusalException(
          at, "this bracket is not expected", "Remove the comma before it, if there is one.");
    }
    String cause = complaint.replaceAll(" \\((code|start marker|for root) .*?\\)+", "");
    return new RefusalException(
        at, "this is not JSON: " + cause.lines().findFirst().orElse(""), "");
  }

  /** What copying from a web page or a chat brings along. */
  private static Optional<RefusalException> pasted(String text, Location at) {
    if (line(text, at).startsWith("```")) {
      return Optional.of(
          new RefusalException(at, "this is a Markdown fence", "Remove the lines of backticks."));
    }
    // A parser often notices a line too late.
    for (Location near : List.of(at, new Location(at.file(), Math.max(1, at.line() - 1), 1))) {
      Matcher odd = Pattern.compile("(?:^|[\\[{:,])[ \t]*([\u00A0“”‘’])").matcher(line(text, near));
      if (odd.find()) {
        Location place = new Location(at.file(), near.line(), odd.start(1) + 1);
        return Optional.of(
            odd.group(1).equals("\u00A0")
                ? new RefusalException(place, "this is a no-break space", "Type a plain space.")
                : new RefusalException(place, "this is a curly quote", "Type a straight one."));
      }
    }
    return Optional.empty();
  }

  private static String line(String text, Location at) {
    return text.lines().skip(Math.max(0, at.line() - 1)).findFirst().orElse("");
  }
}
