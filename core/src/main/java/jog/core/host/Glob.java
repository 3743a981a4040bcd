package jog.core.host;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.BoundedRegex;

/**
 * A pattern with {@code *}, {@code **}, {@code ?}, {@code [ab]} and {@code {a,b}}, over paths or
 * task names.
 */
public final class Glob {
  private final BoundedRegex regex;

  /**
   * Compiles a pattern.
   *
   * @param separator the character that {@code *} and {@code ?} do not match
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
      } else if (c == '[' && pattern.indexOf(']', i + 2) > 0) {
        int end = pattern.indexOf(']', i + 2);
        regex.append(characterClass(pattern.substring(i + 1, end)));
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

  private static String characterClass(String members) {
    return "[" + members.replaceAll("[\\\\\\[\\]&]", "\\\\$0").replaceFirst("^!", "^") + "]";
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
