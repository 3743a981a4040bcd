package jog.core.source.workspace;

import java.util.List;
import java.util.stream.Collectors;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** The part of a glob between two slashes. It may hold extglobs, such as {@code !(a|b)}. */
final class SegmentPattern {
  private static final String EXTGLOB_OPERATORS = "@?*+!";

  /** Each {@code !(…)} doubles what follows it. */
  private static final int MAX_REGEX_LENGTH = 100_000;

  private final String text;
  private final boolean isLiteral;
  private final boolean matchesHidden;

  /** Null for the usual segments, which every run of a member's script has to match. */
  private final @Nullable BoundedRegex regex;

  /**
   * Compiles a segment.
   *
   * @param matchesHidden whether a wildcard matches a leading dot
   */
  SegmentPattern(String text, boolean matchesHidden) {
    this.text = text;
    this.isLiteral = !hasWildcard(text);
    this.matchesHidden = matchesHidden || text.startsWith(".");
    this.regex =
        isLiteral || text.equals("*") || isGlobstar()
            ? null
            : new BoundedRegex("(?s)" + toRegex(text, 0), null);
  }

  static boolean hasWildcard(String text) {
    for (String sign : List.of("*", "?", "[", "@(", "+(", "!(")) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return false;
  }

  String text() {
    return text;
  }

  boolean isLiteral() {
    return isLiteral;
  }

  boolean isGlobstar() {
    return text.equals("**");
  }

  boolean matches(String name) {
    if (isLiteral) {
      return text.equals(name);
    } else if (name.equals("..") || (name.startsWith(".") && !matchesHidden)) {
      return false;
    }
    return regex == null || regex.matches(name);
  }

  private static String toRegex(String glob, int depth) {
    StringBuilder regex = new StringBuilder();
    for (int i = 0; i < glob.length(); i++) {
      char c = glob.charAt(i);
      int groupEnd = depth < Limits.MAX_NESTING ? extglobEnd(glob, i) : -1;
      int classEnd = c == '[' ? glob.indexOf(']', i + 2) : -1;
      if (groupEnd > 0) {
        String choices = choicesToRegex(glob.substring(i + 2, groupEnd), depth + 1);
        if (c == '!') {
          String rest = toRegex(glob.substring(groupEnd + 1), depth + 1);
          regex.append("(?!").append(choices).append(rest).append("$).*").append(rest);
          i = glob.length();
        } else {
          regex.append(choices).append(c == '@' ? "" : String.valueOf(c));
          i = groupEnd;
        }
      } else if (classEnd > 0) {
        String members = glob.substring(i + 1, classEnd).replaceAll("[\\\\\\[\\]&]", "\\\\$0");
        regex.append('[').append(members.replaceFirst("^!", "^")).append(']');
        i = classEnd;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? ".*" : ".");
      } else {
        regex.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
      }
      if (regex.length() > MAX_REGEX_LENGTH) {
        throw new RefusalException(new WorkspaceProblem.TooManyAlternatives(glob));
      }
    }
    return regex.toString();
  }

  private static int extglobEnd(String glob, int start) {
    return EXTGLOB_OPERATORS.indexOf(glob.charAt(start)) >= 0 && glob.startsWith("(", start + 1)
        ? Brackets.closingIndex(glob, start + 1, ')')
        : -1;
  }

  private static String choicesToRegex(String choices, int depth) {
    return Brackets.split(choices, '|', '(', ')').stream()
        .map(choice -> toRegex(choice, depth))
        .collect(Collectors.joining("|", "(?:", ")"));
  }
}
