package jog.core.task;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import jog.core.problem.RefusalException;

/** The rules by which a typed name matches the nodes of one tree. */
record TreeSearch(TaskTree tree) {
  private static final int MAX_CANDIDATES_SHOWN = 12;

  /** Finds a task of exactly this name, else an alias, else a submenu of exactly this name. */
  Optional<TaskNode> findExact(String typed) {
    Optional<TaskNode> named = tree.findByName(typed);
    if (named.isPresent() && named.get().task().isPresent()) {
      return named;
    }
    Optional<TaskNode> aliased = tree.findByAlias(typed);
    return aliased.isPresent() ? aliased : named;
  }

  /**
   * Tries dots for colons, then camel case for kebab case, then a prefix at each level.
   *
   * @param mayBeExact tells the names that a tool or a broken file may have; none is taken for a
   *     prefix
   * @throws RefusalException if the first rule that matches anything matches several nodes
   */
  Optional<TaskNode> findInexact(
      String typed, BooleanSupplier allowsPrefix, Predicate<String> mayBeExact) {
    String withColons = dotsToColons(typed);
    String normalized = normalize(typed);
    Optional<TaskNode> found =
        findUnique(typed, node -> dotsToColons(node.name()).equals(withColons));
    if (found.isEmpty()) {
      found = findUnique(typed, node -> normalize(node.name()).equals(normalized));
    }
    if (found.isEmpty() && allowsPrefix.getAsBoolean() && !mayBeExact.test(typed)) {
      String[] prefixes = normalized.split(":", -1);
      return findUnique(typed, node -> node.isListed() && matchesPrefixes(node.name(), prefixes))
          .filter(node -> !mayMeanUnlisted(withColons, node, mayBeExact));
    }
    return found;
  }

  /** Whether a tool has a rule for the name once only its first levels are completed. */
  private boolean mayMeanUnlisted(String typed, TaskNode guess, Predicate<String> mayBeExact) {
    String[] levels = typed.split(":", -1);
    String[] completed = dotsToColons(guess.name()).split(":", -1);
    for (int i = 0; i < levels.length && i < completed.length; i++) {
      String name = String.join(":", levels);
      if (tree.findByName(name).isEmpty() && mayBeExact.test(name)) {
        return true;
      }
      levels[i] = completed[i];
    }
    return false;
  }

  /**
   * Finds a name that lacks its source's prefix. A task comes before a submenu, and a nearer file
   * before one above it.
   *
   * @throws RefusalException if several sources in one folder have it
   */
  Optional<TaskNode> findByShortName(String typed) {
    Optional<TaskNode> task = findByShortName(typed, node -> node.task().isPresent());
    return task.isPresent() ? task : findByShortName(typed, node -> true);
  }

  private Optional<TaskNode> findByShortName(String typed, Predicate<TaskNode> filter) {
    Set<TaskNode> found = new LinkedHashSet<>();
    Path folder = null;
    for (TaskFile file : tree.files()) {
      if (!found.isEmpty() && !file.folder().equals(folder)) {
        break;
      }
      findExact(file.source().prefix() + typed).filter(filter).ifPresent(found::add);
      folder = file.folder();
    }
    if (found.size() > 1) {
      throw new RefusalException(
          new TaskProblem.SharedShortName(typed, found.stream().map(TaskNode::name).toList()));
    }
    return found.stream().findFirst();
  }

  private Optional<TaskNode> findUnique(String typed, Predicate<TaskNode> matches) {
    List<TaskNode> found =
        tree.nodes().stream().filter(matches).limit(MAX_CANDIDATES_SHOWN).toList();
    if (found.size() > 1) {
      throw new RefusalException(
          new TaskProblem.AmbiguousName(typed, found.stream().map(TaskNode::name).toList()));
    }
    return found.stream().findFirst();
  }

  private static boolean matchesPrefixes(String name, String[] prefixes) {
    String[] levels = normalize(name).split(":", -1);
    if (levels.length != prefixes.length) {
      return false;
    }
    for (int i = 0; i < levels.length; i++) {
      if (prefixes[i].isEmpty() || !levels[i].startsWith(prefixes[i])) {
        return false;
      }
    }
    return true;
  }

  private static String normalize(String name) {
    return NameResolver.toKebabCase(dotsToColons(name));
  }

  private static String dotsToColons(String name) {
    return name.replace('.', ':');
  }
}
