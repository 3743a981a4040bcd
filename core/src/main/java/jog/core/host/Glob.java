package jog.core.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.problem.BoundedRegex;

/**
 * A pattern with {@code *}, {@code **}, {@code ?}, {@code [ab]}, {@code [![:digit:]]} and {@code
 * {a,b}}, over paths or task names.
 */
public final class Glob {
  private final BoundedRegex regex;

  /**
   * Compiles a pattern.
   *
   * @param separator the character that {@code *}, {@code ?} and {@code [!a]} do not match
   */
  public Glob(String pattern, char separator) {
    regex = new BoundedRegex(toRegex(pattern, separator), null);
  }

  private static String toRegex(String pattern, char separator) {
    StringBuilder regex = new StringBuilder("(?s)");
    String notSeparator = "[^" + separator + "]";
    int openBraces = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '*' && pattern.startsWith("**" + separator, i)) {
        regex.append("(?:.*").append(separator).append(")?");
        i += 2;
      } else if (pattern.startsWith("**", i)) {
        regex.append(".*");
        i++;
      } else if (c == '*') {
        regex.append(notSeparator).append('*');
      } else if (c == '?') {
        regex.append(notSeparator);
      } else if (c == '[' && classEnd(pattern, i) > 0) {
        int end = classEnd(pattern, i);
        regex.append(characterClass(pattern.substring(i + 1, end), separator));
        i = end;
      } else if (c == '{' && pattern.indexOf('}', i) > 0) {
        openBraces++;
        regex.append("(?:");
      } else if (c == ',' && openBraces > 0) {
        regex.append('|');
      } else if (c == '}' && openBraces > 0) {
        openBraces--;
        regex.append(')');
      } else if (c == '\\' && i + 1 < pattern.length()) {
        i++;
        appendLiteral(regex, pattern.charAt(i));
      } else {
        appendLiteral(regex, c);
      }
    }
    return regex + ")".repeat(openBraces);
  }

  /** The index after the character, the escaped one or the set in brackets at this index. */
  public static int tokenEnd(String pattern, int index) {
    return switch (pattern.charAt(index)) {
      case '\\' -> Math.min(index + 2, pattern.length());
      case '[' -> Math.max(index, classEnd(pattern, index)) + 1;
      default -> index + 1;
    };
  }

  /** The index of the bracket that closes the one at this index, or -1. */
  private static int classEnd(String pattern, int open) {
    int first = open + (isNegation(pattern, open + 1) ? 2 : 1);
    for (int i = first; i < pattern.length(); i = memberEnd(pattern, i)) {
      if (pattern.charAt(i) == ']' && i > first) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isNegation(String text, int index) {
    return text.startsWith("!", index) || text.startsWith("^", index);
  }

  /** A member of a class is a character, an escaped one, or a name such as {@code [:digit:]}. */
  private static int memberEnd(String text, int start) {
    int close = text.startsWith("[:", start) ? text.indexOf(":]", start + 2) : -1;
    if (close > 0 && namedClassRegex(text.substring(start + 2, close)).isPresent()) {
      return close + 2;
    }
    return start + (text.charAt(start) == '\\' ? 2 : 1);
  }

  private static String characterClass(String members, char separator) {
    boolean negated = isNegation(members, 0);
    StringBuilder regex = new StringBuilder(negated ? "(?!" + separator + ")[^" : "[");
    for (int i = negated ? 1 : 0; i < members.length(); i = memberEnd(members, i)) {
      String member = members.substring(i, memberEnd(members, i));
      if (member.length() > 2) {
        regex.append(namedClassRegex(member.substring(2, member.length() - 2)).orElseThrow());
      } else if (member.equals("-")) {
        regex.append('-');
      } else {
        appendLiteral(regex, member.charAt(member.length() - 1));
      }
    }
    return regex + "]";
  }

  /** The regular expression for a POSIX class such as {@code digit}, if there is such a class. */
  public static Optional<String> namedClassRegex(String name) {
    return switch (name) {
      case "alnum",
          "alpha",
          "blank",
          "cntrl",
          "digit",
          "graph",
          "lower",
          "print",
          "punct",
          "space",
          "upper" ->
          Optional.of("\\p{" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "}");
      case "xdigit" -> Optional.of("\\p{XDigit}");
      default -> Optional.empty();
    };
  }

  private static void appendLiteral(StringBuilder regex, char c) {
    if (c < 128 && !Character.isLetterOrDigit(c)) {
      regex.append('\\');
    }
    regex.append(c);
  }

  public static boolean isPattern(String text) {
    return text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  public boolean matches(String text) {
    return regex.matches(text);
  }

  /**
   * Returns the existing paths that match, in order. {@code **} skips hidden folders and
   * node_modules.
   */
  public static List<Path> expand(Host host, Path base, String pattern) {
    List<Path> paths = List.of(pattern.startsWith("/") ? base.resolve("/") : base);
    for (String segment : pattern.split("/")) {
      paths = expandSegment(host, paths, segment);
    }
    return paths;
  }

  private static List<Path> expandSegment(Host host, List<Path> parents, String segment) {
    if (segment.equals("**")) {
      return parents.stream()
          .flatMap(parent -> FilePaths.walkFolders(host, parent, Glob::isSearched))
          .toList();
    }
    if (isPattern(segment)) {
      Glob glob = new Glob(segment, '/');
      return parents.stream()
          .flatMap(parent -> host.list(parent).stream())
          .filter(path -> glob.matches(FilePaths.name(path)))
          .toList();
    }
    // The prefix stops a segment named ~ from meaning the home.
    return parents.stream()
        .map(parent -> host.resolve(parent, "./" + segment))
        .filter(host::exists)
        .toList();
  }

  private static boolean isSearched(Path folder) {
    return !FilePaths.name(folder).startsWith(".") && !folder.endsWith("node_modules");
  }
}
