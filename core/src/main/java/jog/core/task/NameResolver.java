package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import org.jspecify.annotations.Nullable;

/** Finds the entry that typed words name. */
public final class NameResolver {
  /** An entry, and the words that were not part of its name. */
  public record Match(TaskNode node, List<String> remainingWords) {}

  private final TaskTree tree;
  private final BooleanSupplier allowsPrefix;

  /**
   * @param allowsPrefix whether a prefix may stand for a name; asked only when it matters
   */
  public NameResolver(TaskTree tree, BooleanSupplier allowsPrefix) {
    this.tree = tree;
    this.allowsPrefix = allowsPrefix;
  }

  /** Names as files and scripts use them: never by prefix. */
  public static NameResolver withoutPrefixes(TaskTree tree) {
    return new NameResolver(tree, () -> false);
  }

  /** Follows words through submenus, so that {@code test unit} is {@code test:unit}. */
  public Match resolvePath(List<String> words) {
    TaskNode node = require(words.get(0));
    int used = 1;
    while (node.task().isEmpty() && used < words.size() && !words.get(used).startsWith("-")) {
      node = require(node.name() + ":" + words.get(used++));
    }
    return new Match(node, words.subList(used, words.size()));
  }

  /** Whether {@link #resolvePath} would reach a task. */
  public boolean resolvesToTask(List<String> words) {
    Optional<TaskNode> entry = find(words.get(0));
    for (int i = 1; i < words.size() && entry.isPresent() && entry.get().task().isEmpty(); i++) {
      entry = find(entry.get().name() + ":" + words.get(i));
    }
    return entry.flatMap(TaskNode::task).isPresent();
  }

  public TaskNode require(String typed) {
    return find(typed).orElseThrow(() -> unknownTask(typed, null));
  }

  /** By exact name or alias alone. A task's alias outranks a mere submenu. */
  public Optional<TaskNode> findExact(String typed) {
    Optional<TaskNode> named = tree.findByName(typed);
    return named.flatMap(TaskNode::task).isPresent()
        ? named
        : tree.findByAlias(typed).or(() -> named);
  }

  public Optional<TaskNode> find(String typed) {
    Optional<TaskNode> exact = findExact(typed);
    if (exact.isPresent()) {
      return exact;
    }
    String dotted = typed.replace('.', ':');
    String kebab = toKebabCase(dotted);
    return only(typed, node -> node.name().replace('.', ':').equals(dotted))
        .or(() -> only(typed, node -> toKebabCase(node.name().replace('.', ':')).equals(kebab)))
        .or(
            () ->
                allowsPrefix.getAsBoolean()
                    ? byPrefix(typed, kebab.split(":", -1))
                    : Optional.empty());
  }

  public RefusalException unknownTask(String typed, @Nullable Location at) {
    List<String> known = new ArrayList<>();
    tree.root().listedDescendants().forEach(node -> known.add(node.name()));
    known.addAll(new TreeSet<>(tree.aliases()));
    String fallback =
        known.isEmpty() ? "There are no tasks here." : "`jog --list` shows the tasks.";
    return new RefusalException(
        at, "there is no task `" + typed + "`", Suggestions.hint(typed, known, fallback));
  }

  private Optional<TaskNode> byPrefix(String typed, String[] prefixes) {
    return only(
        typed,
        node ->
            (node.listedTask().isPresent() || node.isSubmenu())
                && startsWith(node.name(), prefixes));
  }

  private static boolean startsWith(String name, String[] prefixes) {
    String[] parts = toKebabCase(name.replace('.', ':')).split(":", -1);
    if (parts.length != prefixes.length) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      if (prefixes[i].isEmpty() || !parts[i].startsWith(prefixes[i])) {
        return false;
      }
    }
    return true;
  }

  private Optional<TaskNode> only(String typed, Predicate<TaskNode> fits) {
    List<TaskNode> found = tree.nodes().stream().filter(fits).limit(12).toList();
    if (found.size() > 1) {
      throw new RefusalException(
          "`"
              + typed
              + "` could be "
              + String.join(", ", found.stream().map(TaskNode::name).toList()),
          "Type more of the name.");
    }
    return found.stream().findFirst();
  }

  /** {@code buildHTMLPage} as {@code build-html-page}. */
  public static String toKebabCase(String name) {
    StringBuilder kebab = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0 && Character.isUpperCase(c)) {
        char before = name.charAt(i - 1);
        boolean wordFollows = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        if (Character.isLowerCase(before)
            || Character.isDigit(before)
            || (Character.isUpperCase(before) && wordFollows)) {
          kebab.append('-');
        }
      }
      kebab.append(Character.toLowerCase(c));
    }
    return kebab.toString();
  }
}
