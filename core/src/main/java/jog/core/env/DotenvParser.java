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
    DotenvParser grammar = new DotenvParser(text, file, warnings);
    for (int at = 0; at < text.length(); ) {
      int end = grammar.statement(at);
      for (; at <= end; at++) {
        grammar.line += text.startsWith("\n", at) ? 1 : 0;
      }
    }
    return grammar.assignments;
  }

  /** Reads what starts on one line, and returns the end of its last line. */
  private int statement(int from) {
    int start = from;
    while (start < text.length() && text.charAt(start) != '\n' && isSpace(text.charAt(start))) {
      start++;
    }
    if (start == lineEnd(start) || text.charAt(start) == '#') {
      return lineEnd(start);
    }
    int end =
        text.startsWith("export", start) && afterSpace(start + 6) > start + 6
            ? assignment(afterSpace(start + 6))
            : -1;
    end = end < 0 ? assignment(start) : end;
    if (end < 0) {
      warn(
          "this line sets nothing, and is skipped", "Write NAME=value, or start a comment with #.");
    }
    return lineEnd(Math.max(start, end));
  }

  /** Returns where the value ends, or -1. */
  private int assignment(int start) {
    int nameEnd = start;
    while (nameEnd < text.length()
        && text.charAt(nameEnd) < 128
        && (Character.isLetterOrDigit(text.charAt(nameEnd))
            || "_.-".indexOf(text.charAt(nameEnd)) >= 0)) {
      nameEnd++;
    }
    boolean colon = text.startsWith(":", nameEnd) && afterSpace(nameEnd + 1) > nameEnd + 1;
    if (nameEnd == start || !(colon || text.startsWith("=", afterSpace(nameEnd)))) {
      return -1;
    }
    int from = colon ? nameEnd + 2 : afterSpace(nameEnd) + 1;
    int end = quotedEnd(afterSpace(from));
    if (end < 0) {
      for (end = from;
          end < text.length() && text.charAt(end) != '#' && text.charAt(end) != '\n'; ) {
        end++;
      }
    }
    int first = Math.min(afterSpace(from), end);
    int last = end;
    while (last > first && isSpace(text.charAt(last - 1))) {
      last--;
    }
    String name = text.substring(start, nameEnd);
    if (first < last && lineEnd(start) < first) {
      warn(
          "`" + name + "` takes its value from a later line, as dotenv reads it",
          "For an empty value, write " + name + "=\"\".");
    }
    add(name, text.substring(first, last));
    Limits.checkCount(assignments, "variables", new Location(file, line, 0));
    return end;
  }

  /**
   * A closing quote counts only if its line ends after it. An escaped one serves if no other does.
   */
  private int quotedEnd(int open) {
    if (open >= text.length() || QUOTES.indexOf(text.charAt(open)) < 0) {
      return -1;
    }
    int found = -1;
    for (int close = text.indexOf(text.charAt(open), open + 1);
        close > 0;
        close = text.charAt(close - 1) == '\\' ? text.indexOf(text.charAt(open), close + 1) : -1) {
      int next = close + 1;
      while (next < text.length() && text.charAt(next) != '\n' && isSpace(text.charAt(next))) {
        next++;
      }
      found =
          next == text.length() || text.charAt(next) == '\n' || text.charAt(next) == '#'
              ? close + 1
              : found;
    }
    return found;
  }

  private void add(String name, String written) {
    boolean opened = !written.isEmpty() && QUOTES.indexOf(written.charAt(0)) >= 0;
    boolean quoted = opened && written.length() > 1 && written.endsWith(written.substring(0, 1));
    String value = quoted ? written.substring(1, written.length() - 1) : written;
    if (opened && !quoted && written.indexOf(written.charAt(0), 1) < 0) {
      warn("the quote in `" + name + "` is never closed, and is part of the value", "Close it.");
    } else if (written.startsWith("“") || written.startsWith("‘")) {
      warn("the curly quotes in `" + name + "` are part of the value", "Use straight ones.");
    }
    if (value.indexOf('\0') >= 0) {
      warn("`" + name + "` holds a NUL character, and is skipped", "Remove it.");
    } else {
      assignments.add(
          new Assignment(
              name,
              written.startsWith("\"") ? value.replace("\\n", "\n").replace("\\r", "\r") : value,
              quoted && written.startsWith("'"),
              new Location(file, line, 0)));
    }
  }

  private void warn(String cause, String fix) {
    warnings.accept(Problem.warning(new Location(file, line, 0), cause, fix));
  }

  private int lineEnd(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private int afterSpace(int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
