package jog.core.shell;

import java.util.ArrayList;
import java.util.List;
import jog.core.problem.Limits;
import jog.core.shell.WordSegment.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Splits a command for sh, bash or zsh into tokens. It accepts any text and expands nothing.
 *
 * <p>It matches quotes and brackets but does not parse the grammar. Keywords are ordinary words, so
 * inside parentheses the {@code )} of a {@code case} pattern is taken to close them.
 *
 * <p>Every run passes through here, so it uses no regular expressions or streams. It takes linear
 * time, and recurses no deeper than {@link Limits#MAX_NESTING} levels of brackets.
 */
public final class ShellTokenizer {
  private static final String METACHARACTERS = " \t\n;&|<>()";
  private static final String SPECIAL_PARAMETERS = "$?#@*!-0123456789";

  // In both lists, a symbol comes before its own prefixes.
  private static final List<String> OPERATORS =
      List.of("&&", "||", ";;", "|&", ";", "|", "&", ")", "\n");
  private static final List<String> REDIRECTIONS =
      List.of("<<<", "<<-", "<<", "<&", "<>", "<", ">>&", ">>", ">&", ">|", ">", "&>>", "&>");

  /** A here-document whose body starts after the next newline. */
  private record PendingHereDocument(String delimiter, boolean stripsTabs) {}

  private final String text;

  /** Whether only whitespace, quotes, backslashes and comments have a meaning. */
  private final boolean wordsOnly;

  private List<PendingHereDocument> pendingHereDocuments = new ArrayList<>();
  private int position;
  private int depth;
  private int ambiguousFrom;
  private int possibleCommentEnd;

  /** Caches the search for the next {@code ]}, which would otherwise take quadratic time. */
  private int nextClosingBracket = -1;

  private ShellTokenizer(String text, boolean wordsOnly) {
    this.text = text;
    this.wordsOnly = wordsOnly;
    this.ambiguousFrom = text.length();
  }

  /** Tokenizes a command, which may have several lines. */
  public static TokenizedCommand tokenize(String command) {
    ShellTokenizer tokenizer = new ShellTokenizer(command, false);
    List<ShellToken> tokens = tokenizer.readTokens();
    tokenizer.readHereDocuments(tokens);
    return new TokenizedCommand(tokens, tokenizer.ambiguousFrom);
  }

  /**
   * Tokenizes text that is quoted like a command but that no shell reads. Operators and expansions
   * are plain characters, and any whitespace or a line continuation ends a word.
   */
  public static List<ShellToken> tokenizeWords(String text) {
    return new ShellTokenizer(text, true).readTokens();
  }

  /** Reads the word at the very start of a command. It is empty if a blank or operator is there. */
  public static ShellToken.Word firstWord(String command) {
    return new ShellTokenizer(command, false).readWord();
  }

  /** Reads to the end of the text or, inside parentheses, to the closing one. */
  private List<ShellToken> readTokens() {
    List<ShellToken> tokens = new ArrayList<>();
    while (!atEnd() && !(depth > 0 && peek() == ')')) {
      if (isBlank(peek())) {
        position++;
        continue;
      }
      ShellToken token = readToken(tokens);
      if (token instanceof ShellToken.Word word && !tokens.isEmpty()) {
        queueHereDocument(tokens.get(tokens.size() - 1), word);
      }
      tokens.add(token);
      if (token instanceof ShellToken.Operator operator && operator.symbol().equals("\n")) {
        readHereDocuments(tokens);
      }
    }
    return tokens;
  }

  private ShellToken readToken(List<ShellToken> previous) {
    int start = position;
    if (skip("\\\n")) {
      return new ShellToken.LineContinuation(start, position);
    } else if (peek() == '#' && !continuesWordAfterGroup(previous)) {
      position = indexOrEnd('\n', position);
      return new ShellToken.Comment(start, position);
    } else if (wordsOnly) {
      return readWord();
    } else if (lookingAt("((")) {
      WordSegment arithmetic = readNested(Kind.ARITHMETIC, "(", ')');
      return new ShellToken.Word(start, position, List.of(arithmetic));
    } else if (peek() == '(') {
      return readGroup();
    }
    ShellToken symbol = readRedirectionOrOperator();
    return symbol == null ? readWord() : symbol;
  }

  /** Tells {@code <(a)#b} and {@code x=(a)#b}, which have no comment, from {@code (a)#b}. */
  private boolean continuesWordAfterGroup(List<ShellToken> previous) {
    int count = previous.size();
    if (count < 2 || !(previous.get(count - 1) instanceof ShellToken.Group group)) {
      return false;
    }
    ShellToken beforeGroup = previous.get(count - 2);
    return group.end() == position
        && beforeGroup.end() == group.start()
        && (beforeGroup instanceof ShellToken.Word
            || beforeGroup instanceof ShellToken.Redirection);
  }

  private ShellToken.Group readGroup() {
    int start = position;
    enter("(");
    List<ShellToken> tokens = readTokens();
    boolean terminated = leave(')');
    return new ShellToken.Group(start, position, tokens, terminated);
  }

  private @Nullable ShellToken readRedirectionOrOperator() {
    int start = position;
    // Only bash reads more than one digit as a file descriptor.
    if (isDigit(peek()) && (text.startsWith("<", start + 1) || text.startsWith(">", start + 1))) {
      position++;
    }
    for (String symbol : REDIRECTIONS) {
      if (skip(symbol)) {
        if (symbol.equals("<") && lookingAt("\\\n")) {
          // The next line may turn it into `<<`.
          markAmbiguous();
        }
        return new ShellToken.Redirection(start, position, symbol);
      }
    }
    for (String symbol : OPERATORS) {
      if (skip(symbol)) {
        return new ShellToken.Operator(start, position, symbol);
      }
    }
    return null;
  }

  private void queueHereDocument(ShellToken previous, ShellToken.Word delimiter) {
    if (previous instanceof ShellToken.Redirection redirection
        && redirection.startsHereDocument()) {
      pendingHereDocuments.add(
          new PendingHereDocument(delimiter.unquote(text), redirection.symbol().equals("<<-")));
    }
  }

  private void readHereDocuments(List<ShellToken> tokens) {
    for (PendingHereDocument pending : pendingHereDocuments) {
      int start = position;
      boolean terminated = false;
      while (!atEnd() && !terminated) {
        while (pending.stripsTabs() && lookingAt("\t")) {
          position++;
        }
        int lineEnd = indexOrEnd('\n', position);
        terminated =
            lineEnd - position == pending.delimiter().length() && lookingAt(pending.delimiter());
        position = Math.min(lineEnd + 1, text.length());
      }
      tokens.add(new ShellToken.HereDocument(start, position, pending.delimiter(), terminated));
    }
    pendingHereDocuments.clear();
  }

  private ShellToken.Word readWord() {
    int start = position;
    List<WordSegment> segments = new ArrayList<>();
    while (!atEnd()) {
      if (startsSubscript(start)) {
        boolean isArray = peek() == '(';
        segments.add(readNested(Kind.SUBSCRIPT, isArray ? "(" : "[", isArray ? ')' : ']'));
      } else if (endsWord()) {
        break;
      } else {
        readSegment(segments);
      }
    }
    return new ShellToken.Word(start, position, segments);
  }

  private boolean endsWord() {
    return wordsOnly ? isBlank(peek()) || lookingAt("\\\n") : METACHARACTERS.indexOf(peek()) >= 0;
  }

  private boolean startsSubscript(int wordStart) {
    if (wordsOnly || position == wordStart) {
      return false;
    } else if (peek() != '[') {
      return text.startsWith("=([", position - 1);
    } else if (position == wordStart + 1 && isTestKeyword(wordStart)) {
      return false;
    }
    if (nextClosingBracket < position) {
      nextClosingBracket = indexOrEnd(']', position);
    }
    return text.startsWith("]=", nextClosingBracket) || text.startsWith("]+=", nextClosingBracket);
  }

  private boolean isTestKeyword(int start) {
    return text.startsWith("[[", start)
        && (start + 2 == text.length() || METACHARACTERS.indexOf(text.charAt(start + 2)) >= 0);
  }

  /** Reads one segment, or one plain character, outside double quotes. */
  private void readSegment(List<WordSegment> segments) {
    if (peek() == '\\') {
      segments.add(readEscape());
    } else if (peek() == '\'') {
      segments.add(readSingleQuoted());
    } else if (peek() == '"') {
      segments.add(readNested(Kind.DOUBLE_QUOTED, "\"", '"'));
    } else if (!wordsOnly && lookingAt("$'")) {
      segments.add(readWithEscapes(Kind.ANSI_C_QUOTED, "$'", '\''));
    } else {
      readExpansionOrText(segments);
    }
  }

  private void readSegmentInDoubleQuotes(List<WordSegment> segments) {
    int start = position;
    if (peek() == '\\' && isOneOf(wordsOnly ? "\"\\$`" : "\"\\$`\n", position + 1)) {
      segments.add(readEscape());
      return;
    }
    readExpansionOrText(segments);
    if (text.startsWith("${", start) && text.substring(start, position).indexOf('\'') >= 0) {
      // Shells disagree on whether a single quote in "${…}" quotes anything.
      markAmbiguous();
    }
  }

  private void readSegmentInArithmetic(Kind kind, List<WordSegment> segments) {
    // A shell may read these brackets as commands, as in `$((a); b)`, and then `#` is a comment.
    if (position < possibleCommentEnd) {
      if (isOneOf("'\"`", position)) {
        markAmbiguous();
      }
    } else if (peek() == '#' && isOneOf(METACHARACTERS, position - 1)) {
      possibleCommentEnd = indexOrEnd('\n', position);
    }
    if (peek() == '(') {
      segments.add(readNested(kind, "(", ')'));
    } else if (peek() == '[') {
      segments.add(readNested(kind, "[", ']'));
    } else {
      readSegment(segments);
    }
  }

  private void readExpansionOrText(List<WordSegment> segments) {
    WordSegment expansion = wordsOnly ? null : readExpansion();
    if (expansion != null) {
      segments.add(expansion);
      return;
    }
    int start = position++;
    while (!atEnd() && isNameCharacter(peek())) {
      position++;
    }
    int last = segments.size() - 1;
    if (last >= 0 && segments.get(last).kind() == Kind.TEXT) {
      start = segments.remove(last).start();
    }
    segments.add(leaf(Kind.TEXT, start, true));
  }

  private @Nullable WordSegment readExpansion() {
    if (peek() == '`') {
      return readWithEscapes(Kind.BACKTICKS, "`", '`');
    } else if (peek() != '$') {
      return null;
    } else if (lookingAt("$((")) {
      return readNested(Kind.ARITHMETIC, "$(", ')');
    } else if (lookingAt("$(")) {
      return readCommandSubstitution();
    } else if (lookingAt("$[")) {
      return readNested(Kind.ARITHMETIC, "$[", ']');
    } else if (lookingAt("${")) {
      return readNested(Kind.BRACED_PARAMETER, "${", '}');
    } else if (lookingAt("$\\\n")) {
      // The next line may turn it into any expansion.
      markAmbiguous();
    }
    return readParameter();
  }

  private @Nullable WordSegment readParameter() {
    int start = position;
    int end = start + 1;
    if (isOneOf(SPECIAL_PARAMETERS, end)) {
      end++;
    } else {
      while (end < text.length() && isNameCharacter(text.charAt(end))) {
        end++;
      }
    }
    if (end == start + 1) {
      return null;
    }
    position = end;
    return leaf(Kind.PARAMETER, start, true);
  }

  private WordSegment readCommandSubstitution() {
    int start = position;
    // A newline in the substitution does not start the here-documents of the outer command.
    List<PendingHereDocument> outer = pendingHereDocuments;
    pendingHereDocuments = new ArrayList<>();
    enter("$(");
    List<ShellToken> tokens = readTokens();
    boolean terminated = leave(')');
    outer.addAll(pendingHereDocuments);
    pendingHereDocuments = outer;
    return new WordSegment(
        Kind.COMMAND_SUBSTITUTION, start, position, List.of(), tokens, terminated);
  }

  /** Reads a segment that holds other segments. */
  private WordSegment readNested(Kind kind, String opener, char closer) {
    int start = position;
    List<WordSegment> segments = new ArrayList<>();
    enter(opener);
    while (!atEnd() && peek() != closer) {
      if (kind == Kind.DOUBLE_QUOTED) {
        readSegmentInDoubleQuotes(segments);
      } else if (kind == Kind.BRACED_PARAMETER) {
        readSegment(segments);
      } else {
        readSegmentInArithmetic(kind, segments);
      }
    }
    boolean terminated = leave(closer);
    return new WordSegment(kind, start, position, segments, List.of(), terminated);
  }

  private WordSegment readEscape() {
    int start = position++;
    boolean terminated = !atEnd();
    if (terminated) {
      position += Character.charCount(text.codePointAt(position));
    }
    return leaf(Kind.ESCAPE, start, terminated);
  }

  private WordSegment readSingleQuoted() {
    int start = position;
    position = indexOrEnd('\'', start + 1);
    boolean terminated = skip("'");
    return leaf(Kind.SINGLE_QUOTED, start, terminated);
  }

  /** Reads a segment that ends at the first closer with no backslash before it. */
  private WordSegment readWithEscapes(Kind kind, String opener, char closer) {
    int start = position;
    position += opener.length();
    while (!atEnd() && peek() != closer) {
      if (kind == Kind.ANSI_C_QUOTED && lookingAt("\\'")) {
        // dash ends the string here, and bash does not.
        markAmbiguous();
      }
      position = Math.min(position + (peek() == '\\' ? 2 : 1), text.length());
    }
    boolean terminated = skip(String.valueOf(closer));
    return leaf(kind, start, terminated);
  }

  private WordSegment leaf(Kind kind, int start, boolean terminated) {
    return new WordSegment(kind, start, position, List.of(), List.of(), terminated);
  }

  /** Skips an opening bracket or quote. If that nests too deeply, skips the rest of the text. */
  private void enter(String opener) {
    position += opener.length();
    if (++depth > Limits.MAX_NESTING) {
      markAmbiguous();
      position = text.length();
    }
  }

  /** Skips a closing bracket or quote, and returns whether it is there. */
  private boolean leave(char closer) {
    depth--;
    return skip(String.valueOf(closer));
  }

  private void markAmbiguous() {
    ambiguousFrom = Math.min(ambiguousFrom, position);
  }

  private boolean atEnd() {
    return position >= text.length();
  }

  private char peek() {
    return text.charAt(position);
  }

  private boolean lookingAt(String prefix) {
    return text.startsWith(prefix, position);
  }

  private boolean skip(String prefix) {
    boolean found = lookingAt(prefix);
    if (found) {
      position += prefix.length();
    }
    return found;
  }

  private boolean isOneOf(String characters, int index) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }

  private int indexOrEnd(char c, int from) {
    int index = text.indexOf(c, from);
    return index < 0 ? text.length() : index;
  }

  private boolean isBlank(char c) {
    return wordsOnly ? Character.isWhitespace(c) : c == ' ' || c == '\t';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the character can be part of a variable's name. */
  static boolean isNameCharacter(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }
}
