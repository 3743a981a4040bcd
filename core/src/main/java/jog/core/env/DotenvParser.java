package jog.core.env;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Reads a {@code .env} file as dotenv 16 does, so that an application and jog agree on it. */
public final class DotenvParser {
  private static final String QUOTES = "'\"`";
  private static final String EXPORT = "export";
  private static final int NO_MATCH = -1;

  private final String text;
  private final Path file;
  private final Consumer<Problem> warnings;
  private final List<Assignment> assignments = new ArrayList<>();
  private int line = 1;

  private DotenvParser(String text, Path file, Consumer<Problem> warnings) {
    this.text = text;
    this.file = file;
    this.warnings = warnings;
  }

  public static List<Assignment> parse(String text, Path file, Consumer<Problem> warnings) {
    return new DotenvParser(text, file, warnings).parseAll();
  }

  private List<Assignment> parseAll() {
    int position = 0;
    while (position < text.length()) {
      int end = parseStatement(position);
      for (; position <= end; position++) {
        if (text.startsWith("\n", position)) {
          line++;
        }
      }
    }
    return assignments;
  }

  /** Parses the statement that starts on this line, and returns the end of its last line. */
  private int parseStatement(int lineStart) {
    int start = skipSpaceInLine(lineStart);
    if (isLineEndOrComment(start)) {
      return lineEnd(start);
    }
    int end = NO_MATCH;
    if (text.startsWith(EXPORT, start) && isSpaceAt(start + EXPORT.length())) {
      end = parseAssignment(skipSpace(start + EXPORT.length()));
    }
    // `export = 1` sets a variable named export.
    if (end == NO_MATCH) {
      end = parseAssignment(start);
    }
    if (end == NO_MATCH) {
      warn(new EnvFileProblem.LineSetsNothing());
      return lineEnd(start);
    }
    return lineEnd(end);
  }

  /** Parses {@code NAME=value} or {@code NAME: value}, and returns where the value ends. */
  private int parseAssignment(int start) {
    int nameEnd = start;
    while (nameEnd < text.length() && isNameCharacter(text.charAt(nameEnd))) {
      nameEnd++;
    }
    int valueStart = nameEnd == start ? NO_MATCH : skipSeparator(nameEnd);
    if (valueStart == NO_MATCH) {
      return NO_MATCH;
    }
    int valueEnd = quotedValueEnd(skipSpace(valueStart));
    if (valueEnd == NO_MATCH) {
      valueEnd = unquotedValueEnd(valueStart);
    }
    int trimmedStart = Math.min(skipSpace(valueStart), valueEnd);
    int trimmedEnd = valueEnd;
    while (trimmedEnd > trimmedStart && isSpaceAt(trimmedEnd - 1)) {
      trimmedEnd--;
    }
    String name = text.substring(start, nameEnd);
    if (trimmedStart < trimmedEnd && lineEnd(start) < trimmedStart) {
      warn(new EnvFileProblem.ValueFromLaterLine(name));
    }
    add(name, text.substring(trimmedStart, trimmedEnd));
    Limits.checkCount(assignments, "variables", location());
    return valueEnd;
  }

  private int skipSeparator(int nameEnd) {
    if (text.startsWith(":", nameEnd) && isSpaceAt(nameEnd + 1)) {
      return nameEnd + 2;
    }
    int next = skipSpace(nameEnd);
    return text.startsWith("=", next) ? next + 1 : NO_MATCH;
  }

  /**
   * A quote closes the value only if nothing but a comment follows it on its line. An escaped quote
   * does so only if no later one does.
   */
  private int quotedValueEnd(int open) {
    if (open >= text.length() || QUOTES.indexOf(text.charAt(open)) < 0) {
      return NO_MATCH;
    }
    char quote = text.charAt(open);
    int end = NO_MATCH;
    for (int close = text.indexOf(quote, open + 1);
        close >= 0;
        close = text.indexOf(quote, close + 1)) {
      if (isLineEndOrComment(skipSpaceInLine(close + 1))) {
        end = close + 1;
      }
      if (text.charAt(close - 1) != '\\') {
        break;
      }
    }
    return end;
  }

  private int unquotedValueEnd(int start) {
    int end = start;
    while (!isLineEndOrComment(end)) {
      end++;
    }
    return end;
  }

  private void add(String name, String rawValue) {
    boolean startsWithQuote = !rawValue.isEmpty() && QUOTES.indexOf(rawValue.charAt(0)) >= 0;
    boolean quoted =
        startsWithQuote && rawValue.length() > 1 && rawValue.endsWith(rawValue.substring(0, 1));
    if (startsWithQuote && rawValue.indexOf(rawValue.charAt(0), 1) < 0) {
      warn(new EnvFileProblem.UnclosedValueQuote(name));
    } else if (rawValue.startsWith("“") || rawValue.startsWith("‘")) {
      warn(new EnvFileProblem.CurlyQuotesInValue(name));
    }
    String value = quoted ? rawValue.substring(1, rawValue.length() - 1) : rawValue;
    if (value.indexOf('\0') >= 0) {
      warn(new EnvFileProblem.NulInValue(name));
      return;
    }
    if (rawValue.startsWith("\"")) {
      value = value.replace("\\n", "\n").replace("\\r", "\r");
    }
    boolean literal = quoted && rawValue.startsWith("'");
    assignments.add(new Assignment(name, value, literal, location()));
  }

  private void warn(EnvFileProblem problem) {
    warnings.accept(Problem.warning(location(), problem));
  }

  private Location location() {
    return new Location(file, line, 0);
  }

  private int lineEnd(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }

  private int skipSpace(int start) {
    int end = start;
    while (isSpaceAt(end)) {
      end++;
    }
    return end;
  }

  private int skipSpaceInLine(int start) {
    int end = start;
    while (isSpaceAt(end) && text.charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  private boolean isLineEndOrComment(int index) {
    return index >= text.length() || text.charAt(index) == '\n' || text.charAt(index) == '#';
  }

  /** White space as JavaScript's {@code \s} defines it. */
  private boolean isSpaceAt(int index) {
    if (index >= text.length()) {
      return false;
    }
    char c = text.charAt(index);
    return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || c == '\uFEFF';
  }

  private static boolean isNameCharacter(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || "_.-".indexOf(c) >= 0);
  }
}
