package jog.core.source.make;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Tells prose in a Makefile's comments from banners, notes and commented-out code. */
final class CommentText {
  private static final String DECORATION = "#-=*~_+/<>—–─━═";
  private static final Set<String> NOTE_WORDS =
      Set.of(
          "TODO", "FIXME", "XXX", "HACK", "NOTE", "NB", "COPYRIGHT", "SPDX", "SHELLCHECK", "VIM");
  private static final Set<String> DIRECTIVES =
      Set.of("ifeq", "ifneq", "ifdef", "ifndef", "endif", "endef", "-include");

  private CommentText() {}

  /** A comment line's text, without its marker. */
  static String of(String comment) {
    int start = 0;
    while (comment.startsWith("#", start)) {
      start++;
    }
    boolean hasSecondMarker = comment.startsWith("? ", start) || comment.startsWith(": ", start);
    return comment.substring(hasSecondMarker ? start + 1 : start).strip();
  }

  /** Whether the marker is one that help targets look for: {@code ##}, {@code #?} or {@code #:}. */
  static boolean isForHelp(String comment) {
    return comment.startsWith("##") || comment.startsWith("#? ") || comment.startsWith("#: ");
  }

  static String withoutDecoration(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isDecorationOrSpace(text.charAt(start))) {
      start++;
    }
    while (start < end
        && isDecorationOrSpace(text.charAt(end - 1))
        && text.charAt(end - 1) != '+') {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isDecorationOrSpace(char c) {
    return MakeSyntax.isSpace(c) || DECORATION.indexOf(c) >= 0;
  }

  /** The first paragraph below the last banner or line of code; empty if there is none. */
  static String firstParagraph(List<String> comments) {
    int start = comments.size();
    while (start > 0 && !isBanner(comments.get(start - 1)) && !isCode(comments.get(start - 1))) {
      start--;
    }
    StringJoiner paragraph = new StringJoiner(" ");
    for (String comment : comments.subList(start, comments.size())) {
      String text = of(comment);
      if (isNote(text) || (paragraph.length() > 0 && (text.isEmpty() || isUsage(text)))) {
        break;
      } else if (!text.isEmpty() && !isLink(text)) {
        paragraph.add(text);
      }
    }
    return paragraph.toString();
  }

  private static boolean isLink(String text) {
    return text.startsWith("http") && text.contains("://") && !text.contains(" ");
  }

  private static boolean isUsage(String text) {
    return text.startsWith("Usage:") || text.startsWith("Example") || text.startsWith("Args:");
  }

  static boolean isBanner(String comment) {
    String text = of(comment);
    if (text.isEmpty()) {
      return comment.length() > 2;
    }
    boolean isInCapitals =
        text.equals(text.toUpperCase(Locale.ROOT)) && !text.equals(text.toLowerCase(Locale.ROOT));
    int last = text.length() - 1;
    boolean startsDecorated =
        isDecorationOrSpace(text.charAt(0)) && (last == 0 || text.charAt(1) == text.charAt(0));
    boolean isFramed =
        text.endsWith("#") && (last == 0 || isDecorationOrSpace(text.charAt(last - 1)));
    boolean isFlag = text.startsWith("--") && last > 1 && Character.isLowerCase(text.charAt(2));
    return (startsDecorated && !isFlag)
        || isFramed
        || withoutDecoration(text).isEmpty()
        || text.endsWith("---")
        || text.endsWith("===")
        || (isInCapitals && !isNote(text) && text.length() > 3 && !text.endsWith("."));
  }

  /** Whether the text is for a maintainer or a tool, and not for a user. */
  static boolean isNote(String text) {
    int end = 0;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return NOTE_WORDS.contains(text.substring(0, end).toUpperCase(Locale.ROOT))
        || text.startsWith("!/")
        || text.startsWith("-*-");
  }

  static boolean isCode(String comment) {
    String text = of(comment);
    if (text.isEmpty() || isForHelp(comment)) {
      return false;
    }
    String word = MakeSyntax.firstWord(text);
    boolean isRule =
        word.endsWith(":")
            && !Character.isUpperCase(word.charAt(0))
            && (word.equals(text)
                || !comment.startsWith("# ")
                || word.startsWith(".")
                || word.contains("%"));
    MakeAssignment assignment = MakeAssignment.parse(text);
    return isRule
        || comment.startsWith("#\t")
        || comment.startsWith("# \t")
        || word.startsWith("@")
        || DIRECTIVES.contains(word)
        || (word.equals("include") && text.endsWith(".mk"))
        || (assignment != null && assignment.value().length() > 0 && !comment.startsWith("#  "));
  }
}
