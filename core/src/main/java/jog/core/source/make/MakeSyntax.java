package jog.core.source.make;

import java.util.ArrayList;
import java.util.List;

/** Scans a Makefile's text for words, references and escapes. */
final class MakeSyntax {
  private MakeSyntax() {}

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  static int skipSpaces(String text, int from) {
    int index = from;
    while (index < text.length() && isSpace(text.charAt(index))) {
      index++;
    }
    return index;
  }

  static int endOfWord(String text, int from) {
    int index = from;
    while (index < text.length() && !isSpace(text.charAt(index))) {
      index++;
    }
    return index;
  }

  static String firstWord(String text) {
    int start = skipSpaces(text, 0);
    return text.substring(start, endOfWord(text, start));
  }

  /** The text after the first word and the blanks that follow it. */
  static String afterFirstWord(String text) {
    return text.substring(skipSpaces(text, endOfWord(text, skipSpaces(text, 0))));
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = skipSpaces(text, 0);
    while (start < text.length()) {
      int end = endOfWord(text, start);
      words.add(text.substring(start, end));
      start = skipSpaces(text, end);
    }
    return words;
  }

  /** Splits unexpanded text, where a reference stays in one word. */
  static List<String> writtenWords(String text) {
    List<String> words = new ArrayList<>();
    int start = skipSpaces(text, 0);
    while (start < text.length()) {
      int end = indexOfAny(text, " \t", start);
      end = end < 0 ? text.length() : end;
      words.add(text.substring(start, end));
      start = skipSpaces(text, end);
    }
    return words;
  }

  /** Splits expanded text into file names, without their escapes and any leading {@code ./}. */
  static List<String> fileNames(String text) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c == '\\' && i + 1 < text.length() && " :#;=".indexOf(text.charAt(i + 1)) >= 0) {
        name.append(text.charAt(++i));
      } else if (!isSpace(c)) {
        name.append(c);
      } else if (!name.isEmpty()) {
        names.add(withoutDotSlash(name.toString()));
        name.setLength(0);
      }
    }
    return names;
  }

  static String withoutDotSlash(String name) {
    int start = 0;
    while (name.startsWith("./", start) && name.length() > start + 2) {
      start += 2;
      while (name.startsWith("/", start) && name.length() > start + 1) {
        start++;
      }
    }
    return name.substring(start);
  }

  /** The index after the reference whose {@code $} is at an index; -1 if it is never closed. */
  static int endOfReference(String text, int dollar) {
    if (dollar + 1 >= text.length()) {
      return text.length();
    }
    char open = text.charAt(dollar + 1);
    if (open != '(' && open != '{') {
      return dollar + 2;
    }
    char close = open == '(' ? ')' : '}';
    int depth = 0;
    for (int i = dollar + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == open) {
        depth++;
      } else if (c == close && --depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  /** Finds the first of some characters that is neither escaped nor inside a reference. */
  static int indexOfAny(String text, String characters, int from) {
    int index = from;
    while (index >= 0 && index < text.length()) {
      char c = text.charAt(index);
      if (c == '$') {
        index = endOfReference(text, index);
      } else if (characters.indexOf(c) >= 0 && !isEscaped(text, index)) {
        return index;
      } else {
        index++;
      }
    }
    return -1;
  }

  static boolean isEscaped(String text, int index) {
    int start = index;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (index - start) % 2 == 1;
  }

  static String withoutComment(String line) {
    if (line.indexOf('#') < 0) {
      return line;
    }
    int comment = indexOfAny(line, "#", 0);
    return (comment < 0 ? line : line.substring(0, comment)).replace("\\#", "#");
  }

  /** Replaces each backslash and line break, and the blanks around them, with one space. */
  static String joinContinued(String line) {
    if (line.indexOf('\n') < 0) {
      return line;
    }
    StringBuilder joined = new StringBuilder();
    int start = 0;
    for (int end; (end = line.indexOf("\\\n", start)) >= 0; ) {
      joined.append(line, start, end);
      while (!joined.isEmpty() && isSpace(joined.charAt(joined.length() - 1))) {
        joined.setLength(joined.length() - 1);
      }
      joined.append(' ');
      start = skipSpaces(line, end + 2);
    }
    return joined.append(line, start, line.length()).toString();
  }

  /** Replaces each reference with unknown text. */
  static String maskReferences(String text) {
    StringBuilder masked = new StringBuilder();
    int start = 0;
    for (int dollar; start >= 0 && (dollar = text.indexOf('$', start)) >= 0; ) {
      masked.append(text, start, dollar).append(UnknownText.MARKER);
      start = endOfReference(text, dollar);
    }
    return start < 0 ? masked.toString() : masked.append(text, start, text.length()).toString();
  }
}
