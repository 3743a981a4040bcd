package jog.core.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Works out the likely mistake behind a parser's error message. */
final class SyntaxHints {
  /** A no-break space or a curly quote, where a key or a value should start. */
  private static final Pattern PASTED_CHARACTER =
      Pattern.compile("(?:^|[\\[{:,])[ \t]*([\u00A0“”‘’])");

  private SyntaxHints() {}

  static RefusalException explainYaml(String text, Location location, String message) {
    return findPasteMistake(text, location)
        .orElseGet(
            () ->
                new RefusalException(
                    location, classifyYaml(lineAt(text, location), location.column(), message)));
  }

  static RefusalException explainJson(String text, Location location, String message) {
    return findPasteMistake(text, location)
        .orElseGet(
            () ->
                new RefusalException(
                    location, classifyJson(lineAt(text, location), location.column(), message)));
  }

  private static DataProblem classifyYaml(String line, int column, String message) {
    if (message.contains("TAB")) {
      return new DataProblem.TabIndentation();
    } else if (message.contains("mapping values are not allowed")) {
      int firstColon = line.indexOf(": ");
      boolean afterKey = firstColon >= 0 && firstColon + 1 < column;
      return afterKey ? new DataProblem.UnquotedColon() : new DataProblem.MisplacedKey();
    } else if (message.contains("but got ?")) {
      return new DataProblem.UnquotedQuestionMark();
    } else if (line.contains(": {{") || line.contains("- {{")) {
      return new DataProblem.UnquotedPlaceholder();
    } else if (message.contains("unknown escape")) {
      return new DataProblem.UnknownEscape();
    } else if (message.contains("end of stream") || message.contains("<stream end>")) {
      return new DataProblem.UnclosedQuoteOrBracket();
    } else if (message.contains("<block mapping start>")
        || message.contains("<block sequence start>")) {
      return new DataProblem.WrongIndentation(message);
    }
    return new DataProblem.InvalidYaml(message);
  }

  private static DataProblem classifyJson(String line, int column, String message) {
    String upToError = line.substring(0, Math.min(line.length(), column)).strip();
    if (message.contains("comment")) {
      return new DataProblem.CommentInJson();
    } else if (message.contains("expecting comma")) {
      return new DataProblem.MissingComma();
    } else if (upToError.endsWith("}") || upToError.endsWith("]")) {
      return new DataProblem.UnexpectedBracket();
    }
    String withoutDetails = message.replaceAll(" \\((code|start marker|for root) .*?\\)+", "");
    return new DataProblem.InvalidJson(withoutDetails.lines().findFirst().orElse(""));
  }

  /** Looks for characters that come with text copied from a web page or a chat. */
  private static Optional<RefusalException> findPasteMistake(String text, Location location) {
    if (lineAt(text, location).startsWith("```")) {
      return Optional.of(new RefusalException(location, new DataProblem.MarkdownFence()));
    }
    // A parser often reports the line after the mistake.
    Location previousLine = new Location(location.file(), Math.max(1, location.line() - 1), 1);
    for (Location candidate : List.of(location, previousLine)) {
      Matcher pasted = PASTED_CHARACTER.matcher(lineAt(text, candidate));
      if (pasted.find()) {
        DataProblem problem =
            pasted.group(1).equals("\u00A0")
                ? new DataProblem.NoBreakSpace()
                : new DataProblem.CurlyQuote();
        Location exact = new Location(location.file(), candidate.line(), pasted.start(1) + 1);
        return Optional.of(new RefusalException(exact, problem));
      }
    }
    return Optional.empty();
  }

  private static String lineAt(String text, Location location) {
    return text.lines().skip(Math.max(0, location.line() - 1)).findFirst().orElse("");
  }
}
