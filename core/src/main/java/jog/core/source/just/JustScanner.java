package jog.core.source.just;

import java.nio.file.Path;
import java.util.Arrays;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** A position in a justfile's text, with the means to read its tokens. */
final class JustScanner {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final String text;
  private final Path file;
  private final int[] lineStarts;
  private int position;

  /** Inside brackets, a line break is only white space. */
  private int openBrackets;

  JustScanner(String text, Path file) {
    this.text = text;
    this.file = file;
    int[] starts = new int[16];
    int count = 1;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = i + 1;
    }
    this.lineStarts = Arrays.copyOf(starts, count);
  }

  static boolean isName(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!isNameCharacter(word.charAt(i), i == 0)) {
        return false;
      }
    }
    return !word.isEmpty();
  }

  private static boolean isNameCharacter(char c, boolean isFirst) {
    boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    return isLetter || (!isFirst && (c == '-' || (c >= '0' && c <= '9')));
  }

  String text() {
    return text;
  }

  int position() {
    return position;
  }

  void moveTo(int offset) {
    position = Math.min(offset, text.length());
  }

  /** The text from an offset up to the position. */
  String textFrom(int offset) {
    return text.substring(offset, position).strip();
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** The character at the position. The text's end counts as a line break. */
  char current() {
    return atEnd() ? '\n' : text.charAt(position);
  }

  /** Tests the text at the position, without skipping white space. */
  boolean startsWith(String prefix) {
    return text.startsWith(prefix, position);
  }

  int lineEnd() {
    int newline = text.indexOf('\n', position);
    return newline < 0 ? text.length() : newline;
  }

  /** The spaces and tabs at the position; empty if the line has nothing else. */
  String indentation() {
    int end = blanksEnd();
    return end == text.length() || text.charAt(end) == '\n' ? "" : text.substring(position, end);
  }

  boolean atEmptyLine() {
    int end = blanksEnd();
    return end == text.length() || text.charAt(end) == '\n';
  }

  private int blanksEnd() {
    int end = position;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }

  /** Skips white space and comments, and returns the position of the next token. */
  int skipSpace() {
    while (!atEnd()) {
      char c = current();
      if (c == ' ' || c == '\t' || (c == '\n' && openBrackets > 0)) {
        position++;
      } else if (startsWith("\\\n")) {
        position += 2;
      } else if (c == '#') {
        position = lineEnd();
      } else {
        break;
      }
    }
    return position;
  }

  boolean nextIs(String token) {
    int start = position;
    boolean found = accept(token);
    position = start;
    return found;
  }

  /** Reads a token if it is next. Otherwise the position stays where it is. */
  boolean accept(String token) {
    int start = position;
    skipSpace();
    boolean found = startsWith(token);
    position = found ? position + token.length() : start;
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw unexpected();
    }
  }

  boolean open(String bracket) {
    boolean found = accept(bracket);
    if (found) {
      openBrackets++;
    }
    return found;
  }

  void close(String bracket) {
    expect(bracket);
    openBrackets--;
  }

  /** The name that is next, without reading it; empty if there is none. */
  String peekName() {
    int start = position;
    int nameStart = skipSpace();
    while (isNameCharacter(current(), position == nameStart)) {
      position++;
    }
    String name = text.substring(nameStart, position);
    position = start;
    return name;
  }

  String name() {
    String name = peekName();
    if (name.isEmpty()) {
      throw unexpected();
    }
    expect(name);
    return name;
  }

  boolean acceptKeyword(String keyword) {
    return peekName().equals(keyword) && accept(keyword);
  }

  boolean nextIsLineEnd() {
    int start = position;
    skipSpace();
    boolean found = current() == '\n';
    position = start;
    return found;
  }

  /** Moves to the next line, if only white space and a comment are left on this one. */
  void endLine() {
    if (!nextIsLineEnd()) {
      throw unexpected();
    }
    moveTo(skipSpace() + 1);
  }

  /** Moves past the rest of a recipe's line that could not be parsed. */
  void abandonLine() {
    openBrackets = 0;
    position = lineEnd();
  }

  /**
   * Moves past a statement that could not be parsed, going only by its strings and brackets.
   *
   * @throws JustSyntaxException if those are not balanced
   */
  void skipStatement(int start) {
    position = start;
    openBrackets = 0;
    int outermost = start;
    while (skipSpace() < text.length() && current() != '\n') {
      char c = current();
      if (!quote().isEmpty()) {
        skipString();
        continue;
      } else if (OPENING.indexOf(c) >= 0 && openBrackets++ == 0) {
        outermost = position;
      } else if (CLOSING.indexOf(c) >= 0 && openBrackets-- == 0) {
        JustSyntaxException unopened = error(position, new JustProblem.UnopenedBracket(c));
        abandonLine();
        throw unopened;
      }
      position++;
    }
    if (openBrackets > 0) {
      openBrackets = 0;
      char opening = text.charAt(outermost);
      char closing = CLOSING.charAt(OPENING.indexOf(opening));
      throw error(outermost, new JustProblem.Unclosed("`" + opening + "`", "`" + closing + "`"));
    }
    moveTo(position + 1);
  }

  /** The delimiter of the string or backtick that opens at the position; empty if none does. */
  String quote() {
    char c = current();
    if (c != '\'' && c != '"' && c != '`') {
      return "";
    }
    String triple = String.valueOf(c).repeat(3);
    return startsWith(triple) ? triple : String.valueOf(c);
  }

  /** Reads the string that opens at the position, and returns what is between its quotes. */
  String skipString() {
    int start = position;
    String quote = quote();
    position += quote.length();
    String content = stringPart(start, quote, /* isFormat= */ false);
    position += quote.length();
    return content;
  }

  /** Reads up to a string's closing quote, or to an interpolation in a format string. */
  String stringPart(int stringStart, String quote, boolean isFormat) {
    int start = position;
    while (!startsWith(quote)) {
      if (atEnd()) {
        String kind = quote.startsWith("`") ? "backtick" : "string";
        throw error(stringStart, new JustProblem.Unclosed(kind, quote));
      } else if (isFormat && startsWith("{{{{")) {
        position += 4;
      } else if (isFormat && startsWith("{{")) {
        break;
      } else {
        moveTo(position + (current() == '\\' && quote.startsWith("\"") ? 2 : 1));
      }
    }
    return text.substring(start, position);
  }

  Location locationOf(int offset) {
    int index = Arrays.binarySearch(lineStarts, offset);
    int line = index >= 0 ? index : -index - 2;
    return new Location(file, line + 1, offset - lineStarts[line] + 1);
  }

  /** For a mistake that every version of just refuses. */
  JustSyntaxException error(int offset, JustProblem detail) {
    return new JustSyntaxException(Problem.error(locationOf(offset), detail));
  }

  /** For syntax that a newer just may know. */
  JustSyntaxException unknown(int offset, String found) {
    return new JustSyntaxException(
        Problem.warning(locationOf(offset), new JustProblem.UnknownSyntax(found)));
  }

  JustSyntaxException unexpected() {
    skipSpace();
    if (current() == '\n') {
      return unknown(position, "the end of the line");
    }
    String name = peekName();
    String token = name.isEmpty() ? Character.toString(text.codePointAt(position)) : name;
    return unknown(position, "`" + token + "`");
  }
}
