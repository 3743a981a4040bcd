package jog.core.exec.watch;

import java.util.List;
import jog.core.host.Glob;

/** Rewrites a {@code **} that is part of a name, so that the glob can be matched name by name. */
final class GlobstarSplitter {
  private GlobstarSplitter() {}

  /** Simpler globs that together match the same paths; none if it is simple already. */
  static List<String> splitOnce(String glob) {
    for (int at = indexOfStars(glob, 0); at >= 0; at = indexOfStars(glob, at + 2)) {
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

  private static int indexOfStars(String glob, int from) {
    for (int i = from; i < glob.length(); i = Glob.tokenEnd(glob, i)) {
      if (glob.startsWith("**", i)) {
        return i;
      }
    }
    return -1;
  }
}
