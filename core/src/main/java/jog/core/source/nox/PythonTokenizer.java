package jog.core.source.nox;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jog.core.problem.Limits;

/** Splits Python into statements. It accepts any text, and leaves errors to Python. */
final class PythonTokenizer {
  private final String text;
  private final List<PythonStatement> statements = new ArrayList<>();
  private List<PythonToken> tokens = new ArrayList<>();
  private int position;
  private int line = 1;
  private int firstLine;
  private boolean isIndented;
  private int depth;

  private PythonTokenizer(String text) {
    this.text = text;
  }

  /** Reads the first {@link Limits#MAX_VALUES} tokens of a text whose lines end in line feeds. */
  static List<PythonStatement> split(String text) {
    PythonTokenizer tokenizer = new PythonTokenizer(text);
    int count = 0;
    while (tokenizer.position < text.length() && count < Limits.MAX_VALUES) {
      if (!tokenizer.skipBlank()) {
        tokenizer.readToken();
        count++;
      }
    }
    tokenizer.endStatement();
    return tokenizer.statements;
  }

  private boolean skipBlank() {
    char c = text.charAt(position);
    if (c == '#') {
      int end = text.indexOf('\n', position);
      position = end < 0 ? text.length() : end;
    } else if (text.startsWith("\\\n", position)) {
      position += 2;
      line++;
    } else if (Character.isWhitespace(c)) {
      if (c == '\n' && depth == 0) {
        endStatement();
      }
      line += c == '\n' ? 1 : 0;
      position++;
    } else {
      return false;
    }
    return true;
  }

  private void endStatement() {
    if (!tokens.isEmpty()) {
      statements.add(new PythonStatement(firstLine, line, isIndented, tokens));
      tokens = new ArrayList<>();
    }
  }

  private void readToken() {
    if (tokens.isEmpty()) {
      firstLine = line;
      isIndented = position > 0 && " \t".indexOf(text.charAt(position - 1)) >= 0;
    }
    int start = position;
    while (position < text.length() && Character.isJavaIdentifierPart(text.charAt(position))) {
      position++;
    }
    String word = text.substring(start, position);
    boolean quoteFollows = text.startsWith("\"", position) || text.startsWith("'", position);
    if (quoteFollows && word.matches("(?i)[rbuft]{0,2}")) {
      tokens.add(readString(word.toLowerCase(Locale.ROOT)));
    } else if (!word.isEmpty()) {
      tokens.add(new PythonToken(PythonToken.Kind.WORD, word));
    } else {
      PythonToken symbol =
          new PythonToken(PythonToken.Kind.SYMBOL, text.substring(start, ++position));
      depth = Math.max(0, depth + symbol.nesting());
      tokens.add(symbol);
    }
  }

  private PythonToken readString(String prefix) {
    String mark = text.substring(position, position + 1);
    String quote = text.startsWith(mark.repeat(3), position) ? mark.repeat(3) : mark;
    position += quote.length();
    StringBuilder value = new StringBuilder();
    while (position < text.length() && !text.startsWith(quote, position)) {
      char c = text.charAt(position);
      if (c == '\n' && quote.length() == 1) {
        // The string is not closed. The next line may still be read.
        return new PythonToken(PythonToken.Kind.TEMPLATE, value.toString());
      } else if (c == '\\' && position + 1 < text.length()) {
        c = text.charAt(++position);
        value.append(prefix.contains("r") ? "\\" + c : unescape(c));
      } else {
        value.append(c);
      }
      line += c == '\n' ? 1 : 0;
      position++;
    }
    position += quote.length();
    boolean hasField = (prefix.contains("f") || prefix.contains("t")) && value.indexOf("{") >= 0;
    return new PythonToken(
        hasField ? PythonToken.Kind.TEMPLATE : PythonToken.Kind.STRING, value.toString());
  }

  private static String unescape(char c) {
    return switch (c) {
      case '\n' -> "";
      case 'n' -> "\n";
      case 't' -> "\t";
      case '\\', '\'', '"' -> String.valueOf(c);
      default -> "\\" + c;
    };
  }
}
