package jog.core.git;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules in a {@code .gitignore}, or in another file of that format. */
final class IgnoreFile {
  /**
   * One line.
   *
   * @param anchored whether it matches the path from the file's folder, and not a name at any depth
   */
  private record Rule(GitPattern pattern, boolean negated, boolean onlyFolders, boolean anchored) {}

  private final List<Rule> rules = new ArrayList<>();

  /** Parses the file's {@linkplain GitPattern#toBytes bytes}. */
  IgnoreFile(String bytes, boolean ignoresCase) {
    for (String written : bytes.split("\n")) {
      String line = written.endsWith("\r") ? written.substring(0, written.length() - 1) : written;
      if (!line.startsWith("#")) {
        add(withoutTrailingSpaces(line), ignoresCase);
      }
    }
  }

  private void add(String line, boolean ignoresCase) {
    boolean negated = line.startsWith("!");
    boolean onlyFolders = line.endsWith("/");
    String pattern = line.substring(negated ? 1 : 0, line.length() - (onlyFolders ? 1 : 0));
    if (!pattern.isEmpty()) {
      GitPattern parsed =
          new GitPattern(pattern.substring(pattern.startsWith("/") ? 1 : 0), ignoresCase);
      rules.add(new Rule(parsed, negated, onlyFolders, pattern.contains("/")));
    }
  }

  /** A space after a backslash stays. */
  private static String withoutTrailingSpaces(String line) {
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\\') {
        i++;
        end = Math.min(i + 1, line.length());
      } else if (line.charAt(i) != ' ') {
        end = i + 1;
      }
    }
    return line.substring(0, end);
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /**
   * Whether the last matching rule ignores an entry; empty if none matches.
   *
   * @param prefix the path from this file's folder to the entry's, with a slash after each name
   */
  Optional<Boolean> ignores(String prefix, String name, boolean isFolder) {
    String path = prefix + name;
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if ((isFolder || !rule.onlyFolders) && rule.pattern.matches(rule.anchored ? path : name)) {
        return Optional.of(!rule.negated);
      }
    }
    return Optional.empty();
  }
}
