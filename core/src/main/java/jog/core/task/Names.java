package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import jog.core.problem.Location;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the entry that typed words name. */
public final class Names {
  /** An entry, and the words that were not part of its name. */
  public record Found(Entry entry, List<String> rest) {}

  private final TaskTree tree;
  private final BooleanSupplier typedByHand;

  /**
   * @param typedByHand whether a prefix may stand for a name; asked only when it matters
   */
  public Names(TaskTree tree, BooleanSupplier typedByHand) {
    this.tree = tree;
    this.typedByHand = typedByHand;
  }

  /** Names as files and scripts use them: never by prefix. */
  public static Names strict(TaskTree tree) {
    return new Names(tree, () -> false);
  }

  /** Follows words through submenus, so that {@code test unit} is {@code test:unit}. */
  public Found follow(List<String> words) {
    Entry entry = require(words.get(0));
    int used = 1;
    while (entry.task().isEmpty() && used < words.size() && !words.get(used).startsWith("-")) {
      entry = require(entry.name() + ":" + words.get(used++));
    }
    return new Found(entry, words.subList(used, words.size()));
  }

  /** Whether {@link #follow} would reach a task. */
  public boolean reachTask(List<String> words) {
    Optional<Entry> entry = find(words.get(0));
    for (int i = 1; i < words.size() && entry.isPresent() && entry.get().task().isEmpty(); i++) {
      entry = find(entry.get().name() + ":" + words.get(i));
    }
    return entry.flatMap(Entry::task).isPresent();
  }

  public Entry require(String typed) {
    return find(typed).orElseThrow(() -> unknown(typed, null));
  }

  /** By exact name or alias alone. A task's alias outranks a mere submenu. */
  public Optional<Entry> exact(String typed) {
    Optional<Entry> named = tree.named(typed);
    return named.flatMap(Entry::task).isPresent() ? named : tree.aliased(typed).or(() -> named);
  }

  public Optional<Entry> find(String typed) {
    Optional<Entry> exact = exact(typed);
    if (exact.isPresent()) {
      return exact;
    }
    String dotted = typed.replace('.', ':');
    String kebab = kebab(dotted);
    return only(typed, entry -> entry.name().replace('.', ':').equals(dotted))
        .or(() -> only(typed, entry -> kebab(entry.name().replace('.', ':')).equals(kebab)))
        .or(
            () ->
                typedByHand.getAsBoolean()
                    ? byPrefix(typed, kebab.split(":", -1))
                    : Optional.empty());
  }

  public Refusal unknown(String typed, @Nullable Location at) {
    List<String> known = new ArrayList<>();
    tree.root().descendants().forEach(entry -> known.add(entry.name()));
    known.addAll(new TreeSet<>(tree.aliases()));
    String fallback =
        known.isEmpty() ? "There are no tasks here." : "`jog --list` shows the tasks.";
    return new Refusal(
        at, "there is no task `" + typed + "`", Nearest.hint(typed, known, fallback));
  }

  private Optional<Entry> byPrefix(String typed, String[] prefixes) {
    return only(
        typed,
        entry ->
            (entry.listedTask().isPresent() || entry.isSubmenu())
                && startsWith(entry.name(), prefixes));
  }

  private static boolean startsWith(String name, String[] prefixes) {
    String[] parts = kebab(name.replace('.', ':')).split(":", -1);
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

  private Optional<Entry> only(String typed, Predicate<Entry> fits) {
    List<Entry> found = tree.entries().stream().filter(fits).limit(12).toList();
    if (found.size() > 1) {
      throw new Refusal(
          "`" + typed + "` could be " + String.join(", ", found.stream().map(Entry::name).toList()),
          "Type more of the name.");
    }
    return found.stream().findFirst();
  }

  /** {@code buildHTMLPage} as {@code build-html-page}. */
  public static String kebab(String name) {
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
