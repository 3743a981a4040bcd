package jog.core.shell;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.shell.PlaceholderContext.Safe;
import jog.core.shell.PlaceholderContext.UnsafeSyntax;
import jog.core.shell.Placeholders.Placeholder;
import org.jspecify.annotations.Nullable;

/**
 * Walks the tokens of a POSIX command to find the context of each placeholder. Once shells may
 * disagree, or the tokens cannot be trusted, all later placeholders are ambiguous.
 */
final class PosixContextFinder {
  /** Hides a placeholder from the tokenizer. It is not syntax, and cannot be part of a name. */
  private static final char MASK = '%';

  private final String command;
  private final List<Placeholder> placeholders;
  private final Map<Integer, PlaceholderContext> contextByStart = new HashMap<>();
  private final BitSet inAssignedSubscript = new BitSet();
  private int nextPlaceholder;
  private int ambiguousFrom;

  private int lastEscapeEnd = -1;
  private int substitutionDepth;

  /** Set once a construct may reach further than its tokens do. */
  private @Nullable UnsafeSyntax restOfCommand;

  /** Analyses a command, given its placeholders in order of position. */
  PosixContextFinder(String command, List<Placeholder> placeholders) {
    char[] masked = command.toCharArray();
    for (Placeholder placeholder : placeholders) {
      Arrays.fill(masked, placeholder.start(), placeholder.end(), MASK);
    }
    this.command = new String(masked);
    this.placeholders = placeholders;

    TokenizedCommand tokenized = ShellTokenizer.tokenize(this.command);
    this.ambiguousFrom = tokenized.ambiguousFrom();
    visitTokens(tokenized.tokens(), null);
  }

  PlaceholderContext contextOf(Placeholder placeholder) {
    if (placeholder.start() >= ambiguousFrom) {
      return UnsafeSyntax.AMBIGUOUS;
    }
    PlaceholderContext context =
        contextByStart.getOrDefault(placeholder.start(), UnsafeSyntax.AMBIGUOUS);
    return context != Safe.COMMENT && inAssignedSubscript.get(placeholder.start())
        ? UnsafeSyntax.ARITHMETIC
        : context;
  }

  /**
   * Visits the tokens of one level of nesting.
   *
   * @param outer the enclosing unsafe construct, which takes precedence over quotes inside it
   */
  private void visitTokens(List<ShellToken> tokens, @Nullable UnsafeSyntax outer) {
    markAssignedSubscripts(tokens);
    int openConditionals = 0;
    for (int i = 0; i < tokens.size(); i++) {
      ShellToken token = tokens.get(i);
      UnsafeSyntax enclosing =
          outer == null && openConditionals > 0 ? UnsafeSyntax.CONDITIONAL_EXPRESSION : outer;
      if (token instanceof ShellToken.Word word) {
        if (isWord(word, "[[") && !touchesRedirection(word)) {
          openConditionals++;
        } else if (openConditionals > 0 && command.startsWith("]]", word.start())) {
          openConditionals--;
          enclosing = openConditionals > 0 ? enclosing : outer;
        } else if (isWord(word, "case") && openConditionals == 0 && endsAtParenthesis(outer)) {
          // The `)` after a pattern looks like the end of the command substitution.
          markAmbiguous(word);
        }
        visitSegments(word.segments(), Safe.UNQUOTED, enclosing);
      } else if (token instanceof ShellToken.Group group) {
        visitTokens(group.tokens(), enclosing);
      } else if (token instanceof ShellToken.Redirection redirection) {
        checkRedirection(redirection, tokens.subList(i + 1, tokens.size()));
      } else if (token instanceof ShellToken.HereDocument document) {
        visitHereDocument(document);
      } else if (token instanceof ShellToken.Comment comment) {
        assignUpTo(comment.end(), Safe.COMMENT);
      }
    }
    if (openConditionals > 0 && outer == null) {
      restOfCommand = UnsafeSyntax.CONDITIONAL_EXPRESSION;
    }
  }

  /**
   * Finds the subscripts that the tokenizer leaves as text, as in {@code a[b[0] + i]=x} and {@code
   * a=(x [i]=y)}. bash evaluates them too.
   */
  private void markAssignedSubscripts(List<ShellToken> tokens) {
    Deque<Integer> openBrackets = new ArrayDeque<>();
    for (ShellToken token : tokens) {
      if (token instanceof ShellToken.Word word) {
        for (WordSegment segment : word.segments()) {
          if (segment.kind() == WordSegment.Kind.TEXT) {
            matchBrackets(segment, openBrackets);
          }
        }
      }
    }
  }

  private void matchBrackets(WordSegment text, Deque<Integer> openBrackets) {
    for (int i = text.start(); i < text.end(); i++) {
      if (command.charAt(i) == '[') {
        openBrackets.push(i);
      } else if (command.charAt(i) == ']' && !openBrackets.isEmpty()) {
        int open = openBrackets.pop();
        if (command.startsWith("]=", i) || command.startsWith("]+=", i)) {
          inAssignedSubscript.set(open, i);
        }
      }
    }
  }

  private boolean touchesRedirection(ShellToken.Word word) {
    return command.startsWith("<", word.start() - 1) || command.startsWith(">", word.start() - 1);
  }

  /** Whether the tokens are in a command substitution, with no braces or arithmetic around it. */
  private boolean endsAtParenthesis(@Nullable UnsafeSyntax outer) {
    return substitutionDepth > 0 && (outer == null || outer == UnsafeSyntax.CONDITIONAL_EXPRESSION);
  }

  private void visitSegments(
      List<WordSegment> segments, Safe quotes, @Nullable UnsafeSyntax enclosing) {
    for (WordSegment segment : segments) {
      switch (segment.kind()) {
        case TEXT, PARAMETER -> visitText(segment, quotes, enclosing);
        case ESCAPE -> {
          visitLeaf(segment, UnsafeSyntax.AFTER_DOLLAR_OR_BACKSLASH, enclosing);
          lastEscapeEnd = segment.end();
        }
        case SINGLE_QUOTED -> visitLeaf(segment, Safe.SINGLE_QUOTES, enclosing);
        case ANSI_C_QUOTED -> visitLeaf(segment, UnsafeSyntax.ANSI_C_QUOTES, enclosing);
        case BACKTICKS -> visitLeaf(segment, UnsafeSyntax.BACKTICKS, enclosing);
        case DOUBLE_QUOTED -> visitSegments(segment.segments(), Safe.DOUBLE_QUOTES, enclosing);
        case BRACED_PARAMETER ->
            visitSegments(segment.segments(), quotes, UnsafeSyntax.BRACED_PARAMETER);
        case ARITHMETIC, SUBSCRIPT ->
            visitSegments(segment.segments(), quotes, UnsafeSyntax.ARITHMETIC);
        case COMMAND_SUBSTITUTION -> {
          substitutionDepth++;
          visitTokens(segment.tokens(), enclosing);
          substitutionDepth--;
        }
      }
    }
  }

  private void visitText(WordSegment text, Safe quotes, @Nullable UnsafeSyntax enclosing) {
    while (hasPlaceholderBefore(text.end())) {
      int start = placeholders.get(nextPlaceholder).start();
      boolean afterSign =
          start != lastEscapeEnd
              && (command.startsWith("$", start - 1) || command.startsWith("\\", start - 1));
      PlaceholderContext own = afterSign ? UnsafeSyntax.AFTER_DOLLAR_OR_BACKSLASH : quotes;
      assignUpTo(start + 1, effectiveContext(own, enclosing));
    }
  }

  private void visitLeaf(
      WordSegment segment, PlaceholderContext own, @Nullable UnsafeSyntax enclosing) {
    assignUpTo(segment.end(), effectiveContext(own, enclosing));
  }

  private PlaceholderContext effectiveContext(
      PlaceholderContext own, @Nullable UnsafeSyntax enclosing) {
    if (enclosing != null) {
      return enclosing;
    }
    return restOfCommand == null ? own : restOfCommand;
  }

  private void checkRedirection(ShellToken.Redirection redirection, List<ShellToken> following) {
    if (redirection.startsHereDocument()) {
      if (following.isEmpty() || !isSimpleDelimiter(following.get(0))) {
        markAmbiguous(redirection);
      }
    } else if (command.startsWith(">&", redirection.end() - 1)) {
      // Shells split `&>&` and `<>&` in different places.
      markAmbiguous(redirection);
    } else if (redirection.symbol().endsWith(">&")) {
      // bash expands the word after `>&` a second time.
      for (ShellToken target : following) {
        if (!(target instanceof ShellToken.LineContinuation)) {
          if (target instanceof ShellToken.Word && hasPlaceholderBefore(target.end())) {
            markAmbiguous(redirection);
          }
          return;
        }
      }
    }
  }

  /** Whether the token is {@code EOF}, {@code \EOF}, {@code 'EOF'} or {@code "EOF"}. */
  private boolean isSimpleDelimiter(ShellToken token) {
    if (!(token instanceof ShellToken.Word word)) {
      return false;
    }
    String name = word.unquote(command);
    for (int i = 0; i < name.length(); i++) {
      if (!ShellTokenizer.isNameCharacter(name.charAt(i))) {
        return false;
      }
    }
    return !name.isEmpty()
        && List.of(name, "\\" + name, "'" + name + "'", "\"" + name + "\"")
            .contains(word.text(command));
  }

  private void visitHereDocument(ShellToken.HereDocument document) {
    String delimiter = document.delimiter();
    int lineStart = document.start();
    while (lineStart < document.end()) {
      int newline = command.indexOf('\n', lineStart);
      int lineEnd = newline < 0 ? command.length() : newline;
      String line = command.substring(lineStart, lineEnd);
      // A joined or indented line may or may not be the delimiter.
      boolean endIsUncertain =
          line.endsWith("\\") || (!line.equals(delimiter) && line.strip().equals(delimiter));
      int fixedLength = line.length();
      while (hasPlaceholderBefore(lineEnd)) {
        Placeholder placeholder = placeholders.get(nextPlaceholder);
        fixedLength -= placeholder.end() - placeholder.start();
        // The values could complete the delimiter, and end the document early.
        endIsUncertain |= fixedLength < delimiter.length();
        assignUpTo(placeholder.start() + 1, UnsafeSyntax.HERE_DOCUMENT);
      }
      if (endIsUncertain) {
        restOfCommand = UnsafeSyntax.HERE_DOCUMENT;
      }
      lineStart = lineEnd + 1;
    }
  }

  private boolean isWord(ShellToken.Word word, String text) {
    return word.end() - word.start() == text.length() && command.startsWith(text, word.start());
  }

  private boolean hasPlaceholderBefore(int offset) {
    return nextPlaceholder < placeholders.size()
        && placeholders.get(nextPlaceholder).start() < offset;
  }

  /** Gives a context to the placeholders that start before an offset and have none yet. */
  private void assignUpTo(int offset, PlaceholderContext context) {
    while (hasPlaceholderBefore(offset)) {
      contextByStart.put(placeholders.get(nextPlaceholder++).start(), context);
    }
  }

  private void markAmbiguous(ShellToken from) {
    ambiguousFrom = Math.min(ambiguousFrom, from.start());
  }
}
