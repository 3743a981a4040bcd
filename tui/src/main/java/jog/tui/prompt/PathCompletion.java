package jog.tui.prompt;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/**
 * The paths that start with a typed text, as a shell finds them.
 *
 * @param folder the typed text up to its last slash
 * @param names the entries that match the rest, with a slash after a folder's
 */
record PathCompletion(String folder, List<String> names) {
  static PathCompletion of(Host host, Path base, String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    String prefix = typed.substring(folder.length());
    if (typed.equals("~") || prefix.equals("..")) {
      return new PathCompletion(folder, List.of(prefix + "/"));
    }
    List<String> names = new ArrayList<>();
    try {
      for (Path entry : host.list(host.resolve(base, folder))) {
        String name = FilePaths.name(entry);
        boolean isHidden = name.startsWith(".") && prefix.isEmpty();
        if (name.startsWith(prefix) && !isHidden) {
          names.add(host.isFolder(entry) ? name + "/" : name);
        }
      }
    } catch (RefusalException | InvalidPathException notAPath) {
      return new PathCompletion(folder, List.of());
    }
    return new PathCompletion(folder, names);
  }

  /** The longest text that all the paths start with. There must be one. */
  String commonPrefix() {
    String first = names.get(0);
    int length = first.length();
    for (String name : names) {
      while (!name.regionMatches(0, first, 0, length)) {
        length = first.offsetByCodePoints(length, -1);
      }
    }
    return folder + first.substring(0, length);
  }
}
