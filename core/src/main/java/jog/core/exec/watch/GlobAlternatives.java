package jog.core.exec.watch;

import java.util.ArrayList;
import java.util.List;

/** Rewrites the parts of a glob that may span a slash, so that it can be matched name by name. */
final class GlobAlternatives {
  private GlobAlternatives() {}

  /** Simpler globs that together match the same paths; none if it is simple already. */
  static List<String> splitOnce(String glob) {
    int open = indexOf(glob, "{", 0);
    if (open >= 0 && glob.indexOf('}', open) > 0) {
      return splitBraces(glob, open);
    }
    for (int at = indexOf(glob, "**", 0); at >= 0; at = indexOf(glob, "**", at + 2)) {
      String before = glob.substring(0, at);
      String after = glob.substring(at + 2);
      // As in src/**.js, where the stars match within a name or across folders.
      if (!(before.isEmpty() || before.endsWith("/"))
          || !(after.isEmpty() || after.startsWith("/"))) {
        String rest = after.replaceFirst("^\\*+", "");
        return List.of(before + "*" + rest, before + "*/**/*" + rest);
      }
    }
    return List.of();
  }

  private static List<String> splitBraces(String glob, int open) {
    List<String> choices = new ArrayList<>();
    int start = open + 1;
    int end = start;
    for (int depth = 0; end < glob.length(); end = next(glob, end)) {
      char c = glob.charAt(end);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth < 0) {
        break;
      } else if (c == ',' && depth == 0) {
        choices.add(glob.substring(start, end));
        start = end + 1;
      }
    }
    choices.add(glob.substring(start, end));
    String after = glob.substring(Math.min(end + 1, glob.length()));
    return choices.stream().map(choice -> glob.substring(0, open) + choice + after).toList();
  }

  private static int indexOf(String glob, String text, int from) {
    for (int i = from; i < glob.length(); i = next(glob, i)) {
      if (glob.startsWith(text, i)) {
        return i;
      }
    }
    return -1;
  }

  /** Steps over a character, an escaped one, or a set in brackets. */
  private static int next(String glob, int index) {
    return switch (glob.charAt(index)) {
      case '\\' -> Math.min(index + 2, glob.length());
      case '[' -> Math.max(index, glob.indexOf(']', index + 2)) + 1;
      default -> index + 1;
    };
  }
}
