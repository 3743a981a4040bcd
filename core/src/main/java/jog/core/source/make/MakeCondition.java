package jog.core.source.make;

import jog.core.source.make.UnknownText.Truth;
import org.jspecify.annotations.Nullable;

/**
 * The test of an {@code ifeq}, {@code ifneq}, {@code ifdef} or {@code ifndef}, unexpanded.
 *
 * @param right null if the left is the name of a variable that has to be defined
 */
record MakeCondition(String left, @Nullable String right, boolean isNegated) {
  static boolean isKeyword(String word) {
    return word.equals("ifeq")
        || word.equals("ifneq")
        || word.equals("ifdef")
        || word.equals("ifndef");
  }

  /** Reads a line that starts with a keyword. Returns null if the rest is not valid. */
  static @Nullable MakeCondition parse(String line) {
    String keyword = MakeSyntax.firstWord(line);
    String rest = MakeSyntax.afterFirstWord(line);
    boolean isNegated = keyword.startsWith("ifn");
    if (keyword.endsWith("def")) {
      return new MakeCondition(rest, null, isNegated);
    } else if (rest.startsWith("(")) {
      int comma = indexOutsideParentheses(rest, ',', 1);
      int close = comma < 0 ? -1 : indexOutsideParentheses(rest, ')', comma + 1);
      return close < 0
          ? null
          : new MakeCondition(
              rest.substring(1, comma).stripTrailing(),
              rest.substring(comma + 1, close).stripLeading(),
              isNegated);
    }
    int leftEnd = closingQuote(rest, 0);
    int rightStart = MakeSyntax.skipSpaces(rest, leftEnd + 1);
    int rightEnd = leftEnd < 0 ? -1 : closingQuote(rest, rightStart);
    return rightEnd < 0
        ? null
        : new MakeCondition(
            rest.substring(1, leftEnd), rest.substring(rightStart + 1, rightEnd), isNegated);
  }

  private static int indexOutsideParentheses(String text, char wanted, int from) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && depth <= 0) {
        return i;
      } else if (c == '(') {
        depth++;
      } else if (c == ')') {
        depth--;
      }
    }
    return -1;
  }

  private static int closingQuote(String text, int open) {
    boolean isQuote = text.startsWith("\"", open) || text.startsWith("'", open);
    return isQuote ? text.indexOf(text.charAt(open), open + 1) : -1;
  }

  Truth test(MakeExpander expander, ExpansionScope scope) {
    Truth result;
    if (right == null) {
      String name = expander.expand(left, scope).strip();
      result = UnknownText.isEmpty(expander.variables().lookUp(name, scope).text()).negate();
    } else {
      result =
          UnknownText.areEqual(operand(left, expander, scope), operand(right, expander, scope));
    }
    return isNegated ? result.negate() : result;
  }

  /**
   * A test of a variable that nothing sets is a switch for the user. It counts as off even after
   * unread text, or one such include would hide most of a file's targets.
   */
  private static String operand(String text, MakeExpander expander, ExpansionScope scope) {
    if (text.startsWith("$(") && MakeSyntax.endOfReference(text, 0) == text.length()) {
      String name = text.substring(2, text.length() - 1);
      boolean isName = name.chars().noneMatch(c -> " \t:$".indexOf(c) >= 0);
      if (isName && !expander.variables().lookUp(name, scope).isDefined()) {
        return "";
      }
    }
    return expander.expand(text, scope);
  }
}
