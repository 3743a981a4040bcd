package jog.core.source.taskfile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.problem.BoundedRegex;
import jog.core.problem.RefusalException;

/** A Taskfile with all that it includes, and how Task finds a name in it. */
final class MergedTaskfile {
  private final List<Node> files;
  private final Map<String, TaskfileEntry> byName;
  private final Set<String> unlistedPrefixes;
  private final boolean hasUnreadFiles;
  private final Map<String, List<TaskfileEntry>> byAlias = new LinkedHashMap<>();
  private final List<TaskfileEntry> wildcardEntries = new ArrayList<>();

  /**
   * Indexes the tasks.
   *
   * @param files the content of each file that was read, the root first
   * @param unlistedPrefixes how the names start that jog could not list
   */
  MergedTaskfile(
      List<Node> files,
      Map<String, TaskfileEntry> byName,
      Set<String> unlistedPrefixes,
      boolean hasUnreadFiles) {
    this.files = files;
    this.byName = byName;
    this.unlistedPrefixes = unlistedPrefixes;
    this.hasUnreadFiles = hasUnreadFiles;
    for (TaskfileEntry entry : byName.values()) {
      for (String alias : new LinkedHashSet<>(entry.aliases())) {
        byAlias.computeIfAbsent(alias, unused -> new ArrayList<>()).add(entry);
      }
      if (isWildcard(entry.name())
          || entry.aliases().stream().anyMatch(MergedTaskfile::isWildcard)) {
        wildcardEntries.add(entry);
      }
    }
  }

  static boolean isWildcard(String name) {
    return name.contains("*");
  }

  List<Node> files() {
    return files;
  }

  Collection<TaskfileEntry> entries() {
    return byName.values();
  }

  boolean hasUnreadFiles() {
    return hasUnreadFiles;
  }

  boolean hasName(String name) {
    return byName.containsKey(name);
  }

  List<TaskfileEntry> withAlias(String alias) {
    return byAlias.getOrDefault(alias, List.of());
  }

  /** The task of this name, else the only one with this alias, else the first wildcard match. */
  Optional<TaskfileEntry> find(String name) {
    if (hasName(name)) {
      return Optional.ofNullable(byName.get(name));
    }
    List<TaskfileEntry> aliased = withAlias(name);
    if (!aliased.isEmpty()) {
      return aliased.size() == 1 ? Optional.of(aliased.get(0)) : Optional.empty();
    }
    for (TaskfileEntry entry : wildcardEntries) {
      if (matches(entry.name(), name)
          || entry.aliases().stream().anyMatch(alias -> matches(alias, name))) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** Whether a name may belong to a file that jog did not read, or call its default task. */
  boolean mayBeUnlisted(String name) {
    return unlistedPrefixes.stream().anyMatch((name + ":")::startsWith);
  }

  /** Task makes a regular expression of the name, and escapes nothing. */
  private static boolean matches(String pattern, String name) {
    if (!isWildcard(pattern)) {
      return false;
    }
    try {
      return new BoundedRegex(pattern.replace("*", ".*"), null).matches(name);
    } catch (RefusalException invalid) {
      return false;
    }
  }
}
