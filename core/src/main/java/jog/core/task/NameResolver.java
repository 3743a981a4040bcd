package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** Resolves a typed name to a task or submenu. */
public final class NameResolver {
  private static final int MAX_CANDIDATES_SHOWN = 12;

  /** A node, and the words that follow its name. */
  public record Match(TaskNode node, List<String> remainingWords) {}

  private final TaskTree tree;
  private final BooleanSupplier allowsPrefix;
  private final List<String> taskWords;

  /**
   * Creates a resolver for one tree.
   *
   * @param allowsPrefix whether names may be abbreviated; called only if nothing else matches
   */
  public NameResolver(TaskTree tree, BooleanSupplier allowsPrefix) {
    this(tree, allowsPrefix, List.of());
  }

  private NameResolver(TaskTree tree, BooleanSupplier allowsPrefix, List<String> taskWords) {
    this.tree = tree;
    this.allowsPrefix = allowsPrefix;
    this.taskWords = taskWords;
  }

  /** A resolver for names in files and scripts, which may not be abbreviated. */
  public static NameResolver withoutPrefixes(TaskTree tree) {
    return new NameResolver(tree, () -> false);
  }

  /** A resolver for a task that will get these words too, since a variable may add a name. */
  public NameResolver withWords(List<String> words) {
    List<String> all = new ArrayList<>(taskWords);
    all.addAll(words);
    return new NameResolver(tree, allowsPrefix, all);
  }

  /** As {@link #withWords}, for the answers of {@code --set}. */
  public NameResolver withAnswers(Map<String, String> answers) {
    List<String> words = new ArrayList<>();
    answers.forEach((name, value) -> words.add(name + "=" + value));
    return withWords(words);
  }

  /** Follows words through submenus, so that {@code test unit} is {@code test:unit}. */
  public Match resolvePath(List<String> words) {
    NameResolver names = withWords(words.subList(1, words.size()));
    Optional<TaskNode> first = names.find(words.get(0));
    TaskNode node =
        first.isPresent()
            ? first.get()
            : names.requireUnlisted(words.get(0), /* needsRule= */ false);
    int used = 1;
    while (node.task().isEmpty() && used < words.size() && namesEntry(node, words.get(used))) {
      String name = node.name() + ":" + words.get(used++);
      // The user did not type this name, so it goes to a tool only if a rule matches it.
      node = find(name).orElseGet(() -> requireUnlisted(name, /* needsRule= */ true));
    }
    return new Match(node, words.subList(used, words.size()));
  }

  /** Whether a word after a submenu's name is an entry's, and not for the submenu's default. */
  private static boolean namesEntry(TaskNode submenu, String word) {
    return !word.startsWith("-") && !(submenu.taskToRun().isPresent() && word.contains("="));
  }

  /** Whether {@link #resolvePath} would reach a task that is sure to exist. */
  public boolean resolvesToTask(List<String> words) {
    String name = words.get(0);
    Optional<TaskNode> node = find(name);
    for (int i = 1; i < words.size() && node.isPresent() && node.get().task().isEmpty(); i++) {
      if (!namesEntry(node.get(), words.get(i))) {
        break;
      }
      name = node.get().name() + ":" + words.get(i);
      node = find(name);
    }
    return node.isPresent()
        ? node.get().taskToRun().isPresent()
        : findUnlisted(name, /* needsRule= */ true).isPresent();
  }

  private TaskNode requireUnlisted(String typed, boolean needsRule) {
    Task task = findUnlisted(typed, needsRule).orElseThrow(() -> unknownTask(typed, null));
    TaskNode node = new TaskNode(task.name(), task.name());
    node.setTask(task);
    return node;
  }

  /**
   * The task that passes a name to the one tool that may know it. This is the last resort, for a
   * name that {@link #find} does not know.
   *
   * @param needsRule whether a pattern or wildcard rule has to match the name
   * @throws RefusalException if several tools may know the name
   */
  public Optional<Task> findUnlisted(String typed, boolean needsRule) {

    List<UnlistedTasks.Candidate> candidates = candidates(typed);
    // A catch-all file comes first. Where it cannot be used, the name is unknown.
    if (candidates.isEmpty()
        || tree.files().stream()
            .anyMatch(file -> file.source() == SourceKind.XFILE && !file.tasks().isEmpty())
        || (needsRule && candidates.stream().noneMatch(UnlistedTasks.Candidate::matchesRule))) {
      return Optional.empty();
    }
    List<SourceKind> sources = new ArrayList<>();
    candidates.forEach(candidate -> sources.add(candidate.task().source()));
    // A locked source may have the name too.
    for (TaskFile file : tree.files()) {
      if (file.tasks().stream().anyMatch(Task::isLocked)) {
        sources.add(file.source());
      }
    }
    if (sources.size() > 1) {
      throw new RefusalException(new TaskProblem.SeveralToolsMayKnow(typed, sources));
    }
    return Optional.of(candidates.get(0).task());
  }

  private List<UnlistedTasks.Candidate> candidates(String typed) {
    List<UnlistedTasks.Candidate> candidates = new ArrayList<>();
    for (TaskFile file : tree.files()) {
      file.unlisted().find(typed, taskWords).ifPresent(candidates::add);
    }
    return candidates;
  }

  /** Finds a task of exactly this name, else an alias, else a submenu of exactly this name. */
  public Optional<TaskNode> findExact(String typed) {
    Optional<TaskNode> named = tree.findByName(typed);
    if (named.isPresent() && named.get().task().isPresent()) {
      return named;
    }
    Optional<TaskNode> aliased = tree.findByAlias(typed);
    return aliased.isPresent() ? aliased : named;
  }

  /**
   * Tries the exact name or alias, then dots for colons, then camel case for kebab case, then a
   * prefix at each level. No prefix is guessed for a name that a tool or a broken file may have.
   *
   * @throws RefusalException if the first rule that matches anything matches several nodes
   */
  public Optional<TaskNode> find(String typed) {

    Optional<TaskNode> found = findExact(typed);
    if (found.isPresent()) {
      return found;
    }
    String withColons = dotsToColons(typed);
    String normalized = normalize(typed);
    found = findUnique(typed, node -> dotsToColons(node.name()).equals(withColons));
    if (found.isEmpty()) {
      found = findUnique(typed, node -> normalize(node.name()).equals(normalized));
    }
    if (found.isEmpty() && allowsPrefix.getAsBoolean() && !mayHaveExactName(typed)) {
      String[] prefixes = normalized.split(":", -1);
      return findUnique(typed, node -> node.isListed() && matchesPrefixes(node.name(), prefixes))
          .filter(node -> !mayMeanUnlisted(withColons, node));
    }
    return found;
  }

  private boolean mayHaveExactName(String typed) {
    return tree.files().stream()
        .anyMatch(file -> file.isBroken() || file.unlisted().mayAccept(typed, taskWords));
  }

  /** Whether a tool has a rule for the name once only its first levels are completed. */
  private boolean mayMeanUnlisted(String typed, TaskNode guess) {
    String[] levels = typed.split(":", -1);
    String[] completed = dotsToColons(guess.name()).split(":", -1);
    for (int i = 0; i < levels.length && i < completed.length; i++) {
      String name = String.join(":", levels);
      if (tree.findByName(name).isEmpty() && mayHaveExactName(name)) {
        return true;
      }
      levels[i] = completed[i];
    }
    return false;
  }

  /** The refusal for a name that matches nothing. It suggests listed names and aliases. */
  public RefusalException unknownTask(String typed, @Nullable Location location) {
    List<String> knownNames = new ArrayList<>();
    tree.root().listedDescendants().forEach(node -> knownNames.add(node.name()));
    knownNames.addAll(new TreeSet<>(tree.aliases()));
    return new RefusalException(location, new TaskProblem.UnknownTask(typed, knownNames));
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
    return toKebabCase(dotsToColons(name));
  }

  private static String dotsToColons(String name) {
    return name.replace('.', ':');
  }

  /** Converts {@code buildHTMLPage} to {@code build-html-page}. */
  public static String toKebabCase(String name) {
    StringBuilder kebab = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (isWordBoundary(name, i)) {
        kebab.append('-');
      }
      kebab.append(Character.toLowerCase(name.charAt(i)));
    }
    return kebab.toString();
  }

  private static boolean isWordBoundary(String name, int index) {
    if (index == 0 || !Character.isUpperCase(name.charAt(index))) {
      return false;
    }
    char previous = name.charAt(index - 1);
    boolean followsAcronym =
        Character.isUpperCase(previous)
            && index + 1 < name.length()
            && Character.isLowerCase(name.charAt(index + 1));
    return Character.isLowerCase(previous) || Character.isDigit(previous) || followsAcronym;
  }
}
