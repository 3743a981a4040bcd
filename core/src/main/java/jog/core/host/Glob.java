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
   * @param separator what {@code *} does not cross
   */
  public Glob(String pattern, char separator) {
    StringBuilder text = new StringBuilder("(?s)");
    String one = "[^" + separator + "]";
    int braces = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (pattern.startsWith("**", i)) {
        boolean levels = pattern.startsWith("**" + separator, i);
        text.append(levels ? "(?:.*" + separator + ")?" : ".*");
        i += levels ? 2 : 1;
      } else if (c == '*' || c == '?') {
        text.append(one).append(c == '*' ? "*" : "");
      } else if (c == '[' && pattern.indexOf(']', i + 2) > 0) {
        int end = pattern.indexOf(']', i + 2);
        text.append('[')
            .append(
                pattern
                    .substring(i + 1, end)
                    .replaceAll("[\\\\\\[\\]&]", "\\\\$0")
                    .replaceFirst("^!", "^"))
            .append(']');
        i = end;
      } else if (c == '{' && pattern.indexOf('}', i) > 0) {
        braces++;
        text.append("(?:");
      } else if (braces > 0 && (c == ',' || c == '}')) {
        braces -= c == '}' ? 1 : 0;
        text.append(c == ',' ? "|" : ")");
      } else {
        char literal = c == '\\' && i + 1 < pattern.length() ? pattern.charAt(++i) : c;
        text.append(Character.isLetterOrDigit(literal) || literal > 127 ? "" : "\\")
            .append(literal);
      }
    }
    regex = new BoundedRegex(text + ")".repeat(braces), null);
  }

  public static boolean isPattern(String text) {
    return text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
  }

  public boolean matches(String text) {
    return regex.matches(text);
  }

  /**
   * The paths that a pattern names, in order. {@code **} passes over hidden folders and
   * node_modules.
   */
  public static List<Path> expand(Host host, Path base, String pattern) {
    List<Path> paths = List.of(pattern.startsWith("/") ? base.resolve("/") : base);
    for (String part : pattern.split("/")) {
      if (part.equals("**")) {
        paths =
            paths.stream()
                .flatMap(
                    path ->
                        FilePaths.walkFolders(
                            host,
                            path,
                            folder ->
                                !FilePaths.name(folder).startsWith(".")
                                    && !folder.endsWith("node_modules")))
                .toList();
      } else if (isPattern(part)) {
        Glob glob = new Glob(part, '/');
        paths =
            paths.stream()
                .flatMap(path -> host.list(path).stream())
                .filter(path -> glob.matches(FilePaths.name(path)))
                .toList();
      } else {
        paths =
            paths.stream()
                .map(path -> host.resolve(path, "./" + part))
                .filter(host::exists)
                .toList();
      }
    }
    return paths;
  }
}
