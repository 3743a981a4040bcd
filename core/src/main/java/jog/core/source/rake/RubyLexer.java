package jog.core.source.rake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.problem.Limits;
import jog.core.source.rake.RubyToken.Kind;

/**
 * Splits Ruby code into tokens, well enough to tell code from comments and strings. It accepts any
 * text, since only Ruby can say that a file is broken.
 */
final class RubyLexer {
  private static final Pattern HERE_DOCUMENT =
      Pattern.compile("<<([~-]?)(?:(['\"`])([^\\n]{1,80}?)\\2|([A-Za-z_]\\w*))");
  private static final Pattern PERCENT_LITERAL = Pattern.compile("%([qQwWiIrsx]?)[^\\w\\s]");
  private static final Pattern CHARACTER = Pattern.compile("\\?(?:\\\\.|\\S)(?!\\w)");
  private static final Pattern OPERATOR_SYMBOL = Pattern.compile(":(?:\\[]=?|[-+*/%<>=!~^&|`]+)");
  private static final Pattern OPERATOR = Pattern.compile("(?s)=>|==+|=~|[!<>]=|<<|::|&\\.|\\.+|.");

  /** The keywords that a value may follow. */
  private static final Set<String> KEYWORDS_BEFORE_VALUE =
      Set.of(
          "if", "elsif", "else", "unless", "while", "until", "when", "in", "and", "or", "not",
          "then", "do", "begin", "case");

  /** A here-document whose lines start after the current line. Its token is replaced then. */
  private record HereDocument(String terminator, boolean isIndented, int tokenIndex) {}

  private final String source;
  private final int depth;
  private final List<RubyToken> tokens = new ArrayList<>();
  private final List<HereDocument> hereDocuments = new ArrayList<>();
  private int position;
  private int line = 1;
  private int countedUpTo;

  private RubyLexer(String source, int position, int depth) {
    this.source = source;
    this.position = position;
    this.countedUpTo = position;
    this.depth = depth;
  }

  /** The source's line breaks must be {@code \n}. */
  static List<RubyToken> tokenize(String source) {
    RubyLexer lexer = new RubyLexer(source, 0, 0);
    while (lexer.hasMore()) {
      lexer.advance();
    }
    return lexer.tokens;
  }

  private boolean hasMore() {
    return position < source.length() && tokens.size() < Limits.MAX_VALUES;
  }

  private int endOfCode(int start) {
    if (depth >= Limits.MAX_NESTING) {
      return source.length();
    }
    RubyLexer code = new RubyLexer(source, start, depth + 1);
    int braces = 1;
    while (braces > 0 && code.hasMore()) {
      char c = source.charAt(code.position);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      code.advance();
    }
    return code.position;
  }

  private void advance() {
    char c = source.charAt(position);
    boolean startsLine = position == 0 || source.charAt(position - 1) == '\n';
    if (startsLine && source.startsWith("=begin", position)) {
      int end = source.indexOf("\n=end", position);
      position = end < 0 ? source.length() : RubyStrings.lineEnd(source, end + 1);
    } else if (startsLine && source.startsWith("__END__\n", position)) {
      position = source.length();
    } else if (c == '#') {
      position = RubyStrings.lineEnd(source, position);
    } else if (c == '\n') {
      readLineBreak();
    } else if (source.startsWith("\\\n", position)) {
      position += 2;
      readHereDocuments();
    } else if (Character.isWhitespace(c)) {
      position++;
    } else if (c == ';') {
      add(Kind.SEPARATOR, ";", position + 1);
    } else if (isNameCharacter(c)) {
      readName();
    } else if (!readLiteral(c)) {
      readOperator();
    }
  }

  private void readLineBreak() {
    RubyToken last = last();
    boolean continues =
        last.kind() == Kind.LABEL
            || last.kind() == Kind.SEPARATOR
            || last.is(Kind.WORD, "and")
            || last.is(Kind.WORD, "or")
            || (last.kind() == Kind.OPERATOR && !")]}|*".contains(last.text()));
    if (continues) {
      position++;
    } else {
      add(Kind.SEPARATOR, "\n", position + 1);
    }
    readHereDocuments();
  }

  private void readHereDocuments() {
    for (HereDocument document : hereDocuments) {
      RubyStrings.Literal body =
          RubyStrings.hereDocument(source, position, document.terminator, document.isIndented);
      RubyToken marker = tokens.get(document.tokenIndex);
      tokens.set(
          document.tokenIndex,
          new RubyToken(
              Kind.INTERPOLATED,
              body.text(),
              marker.line(),
              marker.start(),
              marker.end(),
              List.of()));
      position = body.end();
    }
    hereDocuments.clear();
  }

  private void readName() {
    int end = nameEnd(position);
    while (source.startsWith("::", end) && Character.isUpperCase(charAt(end + 2))) {
      end = nameEnd(end + 2);
    }
    String name = source.substring(position, end);
    if (Character.isDigit(name.charAt(0))) {
      add(Kind.VALUE, name, end);
    } else if (followsDot()
        || (last().is(Kind.OPERATOR, "::") && Character.isLowerCase(name.charAt(0)))) {
      add(Kind.METHOD, name, end);
    } else {
      addValueOrLabel(Kind.WORD, name, end);
    }
  }

  private int nameEnd(int start) {
    int end = start;
    while (isNameCharacter(charAt(end))) {
      end++;
    }
    boolean hasSuffix = (charAt(end) == '?' || charAt(end) == '!') && charAt(end + 1) != '=';
    return hasSuffix ? end + 1 : end;
  }

  private void addValueOrLabel(Kind kind, String text, int end) {
    boolean isLabel =
        kind != Kind.INTERPOLATED
            && charAt(end) == ':'
            && charAt(end + 1) != ':'
            && !last().is(Kind.OPERATOR, "?");
    add(isLabel ? Kind.LABEL : kind, text, isLabel ? end + 1 : end);
  }

  /** Returns false if the character is an operator here. */
  private boolean readLiteral(char c) {
    char next = charAt(position + 1);
    if (c == '$' && next != 0 && !isNameCharacter(next)) {
      // A global's name may be any one character, as in `$'`.
      add(Kind.VALUE, "", position + 2);
    } else if (c == '$' || c == '@') {
      add(Kind.VALUE, "", nameEnd(position + 1));
    } else if (c == ':') {
      return readSymbol(next);
    } else if (last().is(Kind.WORD, "def") || followsDot()) {
      return false;
    } else if (c == '"' || c == '\'' || c == '`') {
      RubyStrings.Literal literal = quoted(position, c != '\'');
      addValueOrLabel(c == '`' ? Kind.VALUE : kindOf(literal), literal.text(), literal.end());
    } else if (c == '<') {
      return readHereDocumentMarker();
    } else {
      return "/%?".indexOf(c) >= 0 && expectsValue() && readAmbiguousLiteral(c);
    }
    return true;
  }

  private boolean readSymbol(char next) {
    if (next == '"' || next == '\'') {
      RubyStrings.Literal literal = quoted(position + 1, next == '"');
      add(kindOf(literal), literal.text(), literal.end());
    } else if (isNameCharacter(next)) {
      int end = nameEnd(position + 1);
      boolean isSetter = charAt(end) == '=' && ">=~".indexOf(charAt(end + 1)) < 0;
      end += isSetter ? 1 : 0;
      add(Kind.TEXT, source.substring(position + 1, end), end);
    } else {
      return addIfMatches(OPERATOR_SYMBOL);
    }
    return true;
  }

  private boolean readHereDocumentMarker() {
    Matcher marker = matcher(HERE_DOCUMENT);
    if (!marker.lookingAt()
        || last().is(Kind.WORD, "class")
        || (marker.group(1).isEmpty() && !expectsValue())) {
      return false;
    }
    String terminator = marker.group(3) == null ? marker.group(4) : marker.group(3);
    hereDocuments.add(new HereDocument(terminator, !marker.group(1).isEmpty(), tokens.size()));
    add(Kind.VALUE, "", marker.end());
    return true;
  }

  private boolean readAmbiguousLiteral(char c) {
    if (c == '?') {
      return addIfMatches(CHARACTER);
    } else if (c == '/') {
      add(Kind.VALUE, "", quoted(position, /* expands= */ true).end());
      return true;
    }
    Matcher start = matcher(PERCENT_LITERAL);
    if (!start.lookingAt()) {
      return false;
    }
    String type = start.group(1);
    RubyStrings.Literal literal = quoted(start.end() - 1, !type.matches("[qwis]"));
    Kind kind =
        switch (type) {
          case "w", "W", "i", "I" -> Kind.WORD_LIST;
          case "r", "x" -> Kind.VALUE;
          default -> kindOf(literal);
        };
    add(kind, literal.text(), literal.end());
    return true;
  }

  /** After a name, {@code a /b} starts an argument, and {@code a / b} or {@code a/b} divides. */
  private boolean expectsValue() {
    RubyToken last = last();
    char next = charAt(position + 1);
    return switch (last.kind()) {
      case SEPARATOR, LABEL -> true;
      case OPERATOR -> !")]}".contains(last.text());
      case WORD, METHOD ->
          (last.kind() == Kind.WORD && KEYWORDS_BEFORE_VALUE.contains(last.text()))
              || (last.end() < position && !Character.isWhitespace(next) && next != '=');
      default -> false;
    };
  }

  private void readOperator() {
    Matcher operator = matcher(OPERATOR);
    int end = operator.lookingAt() ? operator.end() : position + 1;
    String text = source.substring(position, end);
    // A line that starts with a dot continues the one before it.
    if ((text.equals(".") || text.equals("&."))
        && !tokens.isEmpty()
        && last().kind() == Kind.SEPARATOR) {
      tokens.remove(tokens.size() - 1);
    }
    add(Kind.OPERATOR, text, end);
  }

  private boolean addIfMatches(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    boolean matches = matcher.lookingAt();
    if (matches) {
      add(Kind.VALUE, "", matcher.end());
    }
    return matches;
  }

  private void add(Kind kind, String text, int end) {
    for (; countedUpTo < position; countedUpTo++) {
      line += source.charAt(countedUpTo) == '\n' ? 1 : 0;
    }
    tokens.add(new RubyToken(kind, text, line, position, end, List.of()));
    position = end;
  }

  private RubyStrings.Literal quoted(int offset, boolean expands) {
    return RubyStrings.quoted(source, offset, expands, this::endOfCode);
  }

  private static Kind kindOf(RubyStrings.Literal literal) {
    return literal.hasCode() ? Kind.INTERPOLATED : Kind.TEXT;
  }

  private boolean followsDot() {
    return last().is(Kind.OPERATOR, ".") || last().is(Kind.OPERATOR, "&.");
  }

  private RubyToken last() {
    return tokens.isEmpty()
        ? new RubyToken(Kind.SEPARATOR, "", 0, 0, 0, List.of())
        : tokens.get(tokens.size() - 1);
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(source).region(position, source.length());
  }

  private char charAt(int offset) {
    return offset < source.length() ? source.charAt(offset) : 0;
  }

  private static boolean isNameCharacter(char c) {
    return c == '_' || c > 127 || Character.isLetterOrDigit(c);
  }
}
