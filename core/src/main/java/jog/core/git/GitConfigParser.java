package jog.core.git;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses one of git's configuration files. What it cannot read, it skips. */
final class GitConfigParser {
  /**
   * One setting.
   *
   * @param key as {@code section.subsection.name}, in lower case but for the subsection
   */
  record Variable(String key, String value) {}

  private final String text;
  private int position;

  private GitConfigParser(String text) {
    this.text = text.replace("\r\n", "\n") + "\n\n";
  }

  static List<Variable> parse(String text) {
    return new GitConfigParser(text).variables();
  }

  private List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    String section = "";
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '[') {
        position++;
        section = section();
      } else if (Character.isLetter(c)) {
        String key = section + "." + name();
        skipBlanks();
        variables.add(new Variable(key, skip('=') ? value() : "true"));
      } else if (Character.isWhitespace(c)) {
        position++;
      } else {
        position = text.indexOf('\n', position);
      }
    }
    return variables;
  }

  private String section() {
    StringBuilder section = new StringBuilder(name());
    skipBlanks();
    if (skip('"')) {
      section.append('.');
      while (!atLineEnd() && !skip('"')) {
        skip('\\');
        section.append(text.charAt(position++));
      }
    }
    return skip(']') ? section.toString() : "";
  }

  private String name() {
    int start = position;
    while (Character.isLetterOrDigit(text.charAt(position))
        || "-.".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }

  private String value() {
    StringBuilder value = new StringBuilder();
    int lengthWithoutBlanks = 0;
    boolean quoted = false;
    while (!atLineEnd() && (quoted || "#;".indexOf(text.charAt(position)) < 0)) {
      char c = text.charAt(position++);
      if (!quoted && (c == ' ' || c == '\t')) {
        value.append(value.isEmpty() ? "" : String.valueOf(c));
        continue;
      } else if (c == '"') {
        quoted = !quoted;
      } else {
        value.append(c == '\\' ? unescape(text.charAt(position++)) : String.valueOf(c));
      }
      lengthWithoutBlanks = value.length();
    }
    return value.substring(0, lengthWithoutBlanks);
  }

  private static String unescape(char c) {
    return switch (c) {
      case '\n' -> "";
      case 'n' -> "\n";
      case 't' -> "\t";
      case 'b' -> "\b";
      default -> String.valueOf(c);
    };
  }

  private boolean atLineEnd() {
    return text.charAt(position) == '\n';
  }

  private void skipBlanks() {
    while (text.charAt(position) == ' ' || text.charAt(position) == '\t') {
      position++;
    }
  }

  private boolean skip(char c) {
    boolean found = text.charAt(position) == c;
    if (found) {
      position++;
    }
    return found;
  }
}
