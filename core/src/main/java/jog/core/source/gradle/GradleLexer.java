package jog.core.source.gradle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import jog.core.problem.Limits;

/** Splits Groovy or Kotlin into tokens, without the comments. It accepts any text. */
final class GradleLexer {
  /** After one of these a slash starts a Groovy string, and is no division. */
  private static final String BEFORE_SLASHY_STRING = "(,=~:[{?&|!";

  private final String text;
  private final boolean isKotlin;
  private final List<GradleToken> tokens = new ArrayList<>();
  private int position;
  private int line = 1;
  private int countedUpTo;

  private GradleLexer(String text, boolean isKotlin) {
    this.text = text;
    this.isKotlin = isKotlin;
  }

  /** Returns at most {@link Limits#MAX_VALUES} tokens. */
  static List<GradleToken> tokens(String text, boolean isKotlin) {
    GradleLexer lexer = new GradleLexer(text, isKotlin);
    while (lexer.position < text.length() && lexer.tokens.size() < Limits.MAX_VALUES) {
      lexer.next();
    }
    return lexer.tokens;
  }

  private void next() {
    int start = position;
    char c = text.charAt(position);
    if (Character.isWhitespace(c)) {
      position++;
    } else if (at("//") || (start == 0 && at("#!"))) {
      skipWhile(each -> each != '\n');
    } else if (at("/*")) {
      skipBlockComment();
    } else if (c == '"' || c == '\'') {
      add(readQuoted(0));
    } else if (!isKotlin && at("$/")) {
      add(readString("$/", "/$", 0));
    } else if (!isKotlin && c == '/' && expectsValue()) {
      add(readString("/", "/", 0));
    } else if (c == '`') {
      GradleToken quoted = readString("`", "`", 0);
      add(new GradleToken(GradleToken.Kind.WORD, quoted.text(), 0, start));
    } else if (Character.isJavaIdentifierPart(c)) {
      skipWhile(Character::isJavaIdentifierPart);
      add(new GradleToken(GradleToken.Kind.WORD, text.substring(start, position), 0, start));
    } else {
      position++;
      add(new GradleToken(GradleToken.Kind.SYMBOL, String.valueOf(c), 0, start));
    }
  }

  private void add(GradleToken token) {
    for (; countedUpTo < token.start(); countedUpTo++) {
      line += text.charAt(countedUpTo) == '\n' ? 1 : 0;
    }
    tokens.add(new GradleToken(token.kind(), token.text(), line, token.start()));
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private void skipWhile(IntPredicate test) {
    while (position < text.length() && test.test(text.charAt(position))) {
      position++;
    }
  }

  /** Only Kotlin's comments nest. */
  private void skipBlockComment() {
    position += 2;
    for (int depth = 1; depth > 0 && position < text.length(); ) {
      int change = at("*/") ? -1 : isKotlin && at("/*") ? 1 : 0;
      depth += change;
      position += change == 0 ? 1 : 2;
    }
  }

  private boolean expectsValue() {
    GradleToken last = tokens.isEmpty() ? GradleToken.NONE : tokens.get(tokens.size() - 1);
    return last.kind() == GradleToken.Kind.SYMBOL && BEFORE_SLASHY_STRING.contains(last.text());
  }

  private GradleToken readQuoted(int depth) {
    String quote = String.valueOf(text.charAt(position));
    String delimiter = at(quote.repeat(3)) ? quote.repeat(3) : quote;
    return readString(delimiter, delimiter, depth);
  }

  /** A one-line string ends with its line, so that a stray quote hides nothing more. */
  private GradleToken readString(String open, String close, int depth) {
    int start = position;
    boolean isOneLine = open.length() == 1;
    boolean hasEscapes = !open.equals("$/") && (isOneLine || !isKotlin);
    boolean interpolates = open.startsWith("\"");
    boolean isTemplate = false;
    StringBuilder value = new StringBuilder();
    position += open.length();
    while (position < text.length() && !atEnd(close) && !(isOneLine && at("\n"))) {
      int from = position;
      char c = text.charAt(position++);
      if (c == '\\' && hasEscapes && position < text.length()) {
        char escaped = text.charAt(position++);
        value.append("ntr\r\n".indexOf(escaped) >= 0 ? ' ' : escaped);
        continue;
      } else if (c == '$' && interpolates && position < text.length()) {
        isTemplate |= at("{") || Character.isJavaIdentifierStart(text.charAt(position));
        if (at("{") && depth < Limits.MAX_NESTING) {
          skipExpression(depth + 1);
        }
      }
      // Only the outermost string's text is used.
      if (depth == 0) {
        value.append(text, from, position);
      }
    }
    position += at(close) ? close.length() : 0;
    return new GradleToken(
        isTemplate ? GradleToken.Kind.TEMPLATE : GradleToken.Kind.STRING,
        value.toString(),
        0,
        start);
  }

  /** Of four quotes in a row, the first still belongs to the string. */
  private boolean atEnd(String close) {
    return at(close) && !(close.length() == 3 && text.startsWith(close, position + 1));
  }

  private void skipExpression(int depth) {
    int open = 0;
    do {
      if (at("\"") || at("'")) {
        readQuoted(depth);
      } else {
        open += at("{") ? 1 : at("}") ? -1 : 0;
        position++;
      }
    } while (open > 0 && position < text.length());
  }
}
