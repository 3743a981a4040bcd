package jog.core.source.make;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Files as make names them: from its working folder, and spelled as the Makefile spells them. */
final class MakeFileSystem {
  private final Host host;
  private final Path folder;
  private final ExpansionBudget budget;
  private final Map<Path, List<Path>> listings = new HashMap<>();

  MakeFileSystem(Host host, Path folder, ExpansionBudget budget) {
    this.host = host;
    this.folder = folder;
    this.budget = budget;
  }

  static boolean isGlob(String name) {
    return name.indexOf('*') >= 0 || name.indexOf('?') >= 0 || name.indexOf('[') >= 0;
  }

  /** Returns null for a name that no file can have. */
  @Nullable Path resolve(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  boolean exists(String name) {
    Path path = resolve(name);
    return path != null && host.exists(path);
  }

  /** jog's decoder ends a line at such a character, and make does not. */
  boolean hasLoneCarriageReturn(Path file) {
    byte[] bytes = host.isFile(file) ? host.readBytes(file) : new byte[0];
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] == '\r' && bytes[i + 1] != '\n') {
        return true;
      }
    }
    return false;
  }

  String expandHome(String name) {
    if (!name.equals("~") && !name.startsWith("~/")) {
      return name;
    }
    return host.home().map(Path::toString).orElse(UnknownText.VALUE) + name.substring(1);
  }

  String absolutePath(String name) {
    Path path = resolve(name);
    return path == null ? UnknownText.VALUE : slashes(path.normalize());
  }

  String realPath(String name) {
    Path path = resolve(name);
    if (!budget.spend(ExpansionBudget.FILE_ACCESS)) {
      return UnknownText.VALUE;
    }
    return path != null && host.exists(path) ? slashes(host.realPath(path)) : "";
  }

  private static String slashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The files that a pattern names, in order. It has no {@code **} and no braces, unlike jog's. */
  List<String> glob(String pattern) {
    String full = expandHome(pattern);
    List<String> names = List.of("");
    String[] segments = full.split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      List<String> longer = new ArrayList<>();
      for (String parent : names) {
        if (!addMatches(i == 0 ? "" : parent + "/", segments[i], longer)) {
          return List.of(UnknownText.VALUE);
        }
      }
      names = longer;
    }
    if (isGlob(segments[segments.length - 1])) {
      return names;
    }
    List<String> existing = new ArrayList<>();
    for (String name : names) {
      Path path = resolve(name);
      if (UnknownText.isIn(name) || !budget.spend(ExpansionBudget.FILE_ACCESS)) {
        return List.of(UnknownText.VALUE);
      } else if (path != null && (name.endsWith("/") ? host.isFolder(path) : host.exists(path))) {
        existing.add(name);
      }
    }
    return existing;
  }

  /** Returns false if the matches cannot be known. */
  private boolean addMatches(String parent, String segment, List<String> matches) {
    if (!isGlob(segment)) {
      matches.add(parent + segment);
      return budget.spend(parent.length() + 1L);
    }
    Path path = resolve(parent);
    if (path == null || segment.contains("[:") || !budget.spend(ExpansionBudget.FILE_ACCESS)) {
      return false;
    }
    List<Path> entries = listings.computeIfAbsent(path, host::list);
    try {
      Glob glob = new Glob(segment.replace("{", "\\{"), '/');
      for (Path entry : entries) {
        String name = FilePaths.name(entry);
        if ((!name.startsWith(".") || segment.startsWith(".")) && glob.matches(name)) {
          matches.add(parent + name);
        }
      }
    } catch (RefusalException invalidPattern) {
      return false;
    }
    return budget.spend((long) entries.size() * ExpansionBudget.STEP);
  }
}
