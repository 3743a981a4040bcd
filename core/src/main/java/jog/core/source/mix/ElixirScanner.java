package jog.core.source.mix;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Limits;

/** Splits Elixir text into tokens. It refuses nothing, since only mix can tell what is broken. */
final class ElixirScanner {
  private static final String SIGIL_OPENERS = "\"'/|([{<";
  private static final String SIGIL_CLOSERS = "\"'/|)]}>";

  private final String text;
  private int position;

  /** The text of the token that was scanned last. */
  private String value = "";

  private ElixirScanner(String text) {
    this.text = text;
  }

  static List<ElixirToken> scan(String text) {
    ElixirScanner scanner = new ElixirScanner(text);
    List<ElixirToken> tokens = new ArrayList<>();
    int line = 1;
    int counted = 0;
    while (scanner.skipToToken() && tokens.size() < Limits.MAX_VALUES) {
      int start = scanner.position;
      for (; counted < start; counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      ElixirToken.Kind kind = scanner.scanToken(0);
      tokens.add(
          new ElixirToken(
              kind, scanner.value, line, start, Math.min(scanner.position, text.length())));
    }
    return tokens;
  }

  /** Skips spaces and comments; false at the end of the text. */
  private boolean skipToToken() {
    boolean inComment = false;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      inComment = c == '#' || (inComment && c != '\n');
      if (!inComment && !Character.isWhitespace(c)) {
        return true;
      }
    }
    return false;
  }

  private ElixirToken.Kind scanToken(int depth) {
    char first = peek(0);
    if (first == '"' || first == '\'') {
      scanQuoted(first, /* interpolates= */ true, depth);
      return takeKeyColon() ? ElixirToken.Kind.KEY : ElixirToken.Kind.STRING;
    } else if (first == '~' && Character.isLetter(peek(1))) {
      return scanSigil(depth);
    } else if (first == '?') {
      position += peek(1) == '\\' ? 3 : 2;
      value = "";
      return ElixirToken.Kind.OTHER_LITERAL;
    } else if (first == ':' && (peek(1) == '"' || isWordPart(peek(1)))) {
      position++;
      if (peek(0) == '"') {
        scanQuoted('"', /* interpolates= */ true, depth);
      } else {
        scanWord();
      }
      return ElixirToken.Kind.ATOM;
    } else if (isWordPart(first) || first == '@') {
      scanWord();
      return takeKeyColon() ? ElixirToken.Kind.KEY : ElixirToken.Kind.WORD;
    }
    int length = (first == '+' || first == ':') && peek(1) == first ? 2 : 1;
    value = text.substring(position, position + length);
    position += length;
    return ElixirToken.Kind.SYMBOL;
  }

  private void scanWord() {
    int start = position++;
    boolean isModule = Character.isUpperCase(text.charAt(start));
    while (isWordPart(peek(0)) || (isModule && peek(0) == '.' && Character.isUpperCase(peek(1)))) {
      position++;
    }
    if (peek(0) == '?' || peek(0) == '!') {
      position++;
    }
    value = text.substring(start, position);
  }

  private ElixirToken.Kind scanSigil(int depth) {
    position++;
    scanWord();
    String name = value;
    int delimiter = SIGIL_OPENERS.indexOf(peek(0));
    if (delimiter >= 0) {
      scanQuoted(SIGIL_CLOSERS.charAt(delimiter), Character.isLowerCase(name.charAt(0)), depth);
      while (Character.isLetter(peek(0))) {
        position++;
      }
    }
    return name.equalsIgnoreCase("s") ? ElixirToken.Kind.STRING : ElixirToken.Kind.OTHER_LITERAL;
  }

  /** Escapes stay as written, except that of the closing delimiter. */
  private void scanQuoted(char closer, boolean interpolates, int depth) {
    String triple = String.valueOf(closer).repeat(3);
    boolean isHeredoc = (closer == '"' || closer == '\'') && text.startsWith(triple, position);
    String end = isHeredoc ? triple : String.valueOf(closer);
    position += end.length();
    int start = position;
    while (position < text.length() && !text.startsWith(end, position)) {
      if (interpolates && text.startsWith("#{", position)) {
        skipInterpolation(depth + 1);
      } else {
        position += peek(0) == '\\' ? 2 : 1;
      }
    }
    // What is nested in an interpolation is only skipped.
    value =
        depth > 0
            ? ""
            : text.substring(start, Math.min(position, text.length()))
                .replace("\\" + closer, "" + closer);
    position += end.length();
  }

  private void skipInterpolation(int depth) {
    position = depth > Limits.MAX_NESTING ? text.length() : position + 2;
    int braces = 1;
    while (braces > 0 && skipToToken()) {
      if (peek(0) == '{' || peek(0) == '}') {
        braces += peek(0) == '{' ? 1 : -1;
      }
      scanToken(depth);
    }
  }

  private boolean takeKeyColon() {
    boolean isKey = peek(0) == ':' && Character.isWhitespace(peek(1));
    position += isKey ? 1 : 0;
    return isKey;
  }

  private char peek(int offset) {
    return position + offset < text.length() ? text.charAt(position + offset) : '\0';
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
