package jog.core.source.go;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/**
 * Reads the one-value directives of a go.mod or go.work, such as {@code module} and {@code use}.
 */
final class GoDirectives {
  /** A directive's first word, without its quotes. */
  record Value(String text, Location location) {}

  private GoDirectives() {}

  /** The values of one verb, from its single lines and its blocks. */
  static List<Value> read(Host host, Path file, String verb) {
    List<Value> values = new ArrayList<>();
    String block = "";
    int lineNumber = 0;
    for (String line : host.readText(file).lines().toList()) {
      Location location = new Location(file, ++lineNumber, 0);
      List<String> words = firstWords(line);
      if (words.isEmpty()) {
        continue;
      }
      if (words.get(0).equals(")")) {
        block = "";
      } else if (block.equals(verb)) {
        values.add(new Value(words.get(0), location));
      } else if (block.isEmpty() && words.size() > 1) {
        if (words.get(1).equals("(")) {
          block = words.contains(")") ? "" : words.get(0);
        } else if (words.get(0).equals(verb)) {
          values.add(new Value(words.get(1), location));
        }
      }
      Limits.checkCount(values, "directives", location);
    }
    return values;
  }

  /** Three are enough to tell a directive from a block and from an empty block. */
  private static List<String> firstWords(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < line.length() && words.size() < 3 && !line.startsWith("//", start)) {
      char first = line.charAt(start);
      int end = start + 1;
      if (first == '"' || first == '`') {
        StringBuilder quoted = new StringBuilder();
        for (; end < line.length() && line.charAt(end) != first; end++) {
          if (first == '"' && line.charAt(end) == '\\' && end + 1 < line.length()) {
            end++;
          }
          quoted.append(line.charAt(end));
        }
        words.add(quoted.toString());
        end++;
      } else if (first == '(' || first == ')') {
        words.add(String.valueOf(first));
      } else if (!Character.isWhitespace(first)) {
        while (end < line.length()
            && " \t()".indexOf(line.charAt(end)) < 0
            && !line.startsWith("//", end)) {
          end++;
        }
        words.add(line.substring(start, end));
      }
      start = end;
    }
    return words;
  }
}
