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

/**
 * Resolves a typed name to a task or submenu. The {@linkplain SourceKind#isFallback fallback
 * sources} are read only if the primary ones do not have it.
 */
public final class NameResolver {

  /** A node, and the words that follow its name. */
  public record Match(TaskNode node, List<String> remainingWords) {}

  private final TaskTree tree;
  private final BooleanSupplier allowsPrefix;
  private final List<String> taskWords;
  private final boolean needsFullNames;

  /**
   * Creates a resolver for one tree.
   *
   * @param allowsPrefix whether names may be abbreviated; called only if nothing else matches
   */
  public NameResolver(TaskTree tree, BooleanSupplier allowsPrefix) {
    this(tree, allowsPrefix, List.of(), /* needsFullNames= */ false);
  }

  private NameResolver(
      TaskTree tree, BooleanSupplier allowsPrefix, List<String> taskWords, boolean needsFullNames) {
    this.tree = tree;
    this.allowsPrefix = allowsPrefix;
    this.taskWords = taskWords;
    this.needsFullNames = needsFullNames;
  }

  /** A resolver for names in files and scripts, which may not be abbreviated. */
  public static NameResolver withoutPrefixes(TaskTree tree) {
    return new NameResolver(tree, () -> false);
  }

  /** A resolver for a task that will get these words too, since a variable may add a name. */
  public NameResolver withWords(List<String> words) {
    List<String> all = new ArrayList<>(taskWords);
    all.addAll(words);
    return new NameResolver(tree, allowsPrefix, all, needsFullNames);
  }

  /** A resolver that reaches a fallback source's task only by its exact, full name. */
  public NameResolver withFullNamesOnly() {
    return new NameResolver(tree, allowsPrefix, taskWords, /* needsFullNames= */ true);
  }

  /** Whether short names and patterns reach the fallback sources too. */
  public boolean searchesFallbackSources() {
    // A locked source may have the name.
    return !needsFullNames
        && tree.files().stream().flatMap(file -> file.tasks().stream()).noneMatch(Task::isLocked);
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
      // The user did not type this name, so it goes to a primary tool only if a rule matches it.
      node =
          find(name).orElseGet(() -> requireUnlisted(name, findUnlistedFallback(name).isEmpty()));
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

    Optional<Task> prefixed = findUnlistedFallback(typed);
    if (prefixed.isPresent()) {
      return needsRule ? Optional.empty() : prefixed;
    }
    List<UnlistedTasks.Candidate> candidates = candidates(tree.primary(), typed);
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

  private Optional<Task> findUnlistedFallback(String typed) {
    return mayBeFallbackName(typed)
        ? candidates(tree.fallback(), typed).stream().findFirst().map(UnlistedTasks.Candidate::task)
        : Optional.empty();
  }

  private boolean mayBeFallbackName(String typed) {
    return !needsFullNames || SourceKind.hasFallbackPrefix(typed);
  }

  private List<UnlistedTasks.Candidate> candidates(TaskTree sources, String typed) {
    List<UnlistedTasks.Candidate> candidates = new ArrayList<>();
    for (TaskFile file : sources.files()) {
      file.unlisted().find(typed, taskWords).ifPresent(candidates::add);
    }
    return candidates;
  }

  /** Finds a task of exactly this full name, else an alias, else a submenu of exactly this name. */
  public Optional<TaskNode> findExact(String typed) {
    Optional<TaskNode> found = findExactPrimary(typed);
    return found.isEmpty() && SourceKind.hasFallbackPrefix(typed)
        ? new TreeSearch(tree.fallback()).findExact(typed)
        : found;
  }

  /** As {@link #findExact}, among the primary sources. */
  public Optional<TaskNode> findExactPrimary(String typed) {
    return new TreeSearch(tree.primary()).findExact(typed);
  }

  /**
   * Tries the exact name or alias, then dots for colons, then camel case for kebab case, then a
   * prefix at each level. No prefix is guessed for a name that a tool or a broken file may have.
   * The fallback sources come next, with their short names right after the exact ones.
   *
   * @throws RefusalException if the first rule that matches anything matches several nodes
   */
  public Optional<TaskNode> find(String typed) {
    Optional<TaskNode> found = findPrimary(typed);
    if (found.isPresent()) {
      return found;
    } else if (!searchesFallbackSources()) {
      return findExact(typed);
    }
    TreeSearch search = new TreeSearch(tree.fallback());
    Predicate<String> mayBeExact =
        name -> mayHave(tree.primary(), name) || mayHave(tree.fallback(), name);
    return search
        .findExact(typed)
        .or(() -> search.findByShortName(typed))
        .or(() -> search.findInexact(typed, allowsPrefix, mayBeExact));
  }

  /** As {@link #find}, among the primary sources. */
  public Optional<TaskNode> findPrimary(String typed) {
    Optional<TaskNode> found = findExactPrimary(typed);
    return found.isPresent()
        ? found
        : new TreeSearch(tree.primary())
            .findInexact(typed, allowsPrefix, name -> mayHave(tree.primary(), name));
  }

  /** Finds a fallback source's task or submenu by its name without the prefix. */
  public Optional<TaskNode> findByShortName(String typed) {
    return searchesFallbackSources()
        ? new TreeSearch(tree.fallback()).findByShortName(typed)
        : Optional.empty();
  }

  private boolean mayHave(TaskTree sources, String typed) {
    return sources.files().stream()
        .anyMatch(file -> file.isBroken() || file.unlisted().mayAccept(typed, taskWords));
  }

  /** The refusal for a name that matches nothing. It suggests listed names and aliases. */
  public RefusalException unknownTask(String typed, @Nullable Location location) {
    TaskTree known = mayBeFallbackName(typed) ? tree.complete() : tree.primary();
    List<String> knownNames = new ArrayList<>();
    known.root().listedDescendants().forEach(node -> knownNames.add(node.name()));
    knownNames.addAll(new TreeSet<>(known.aliases()));
    for (Task task : known.root().listedTasks()) {
      if (task.source().isFallback()) {
        knownNames.add(task.shortName());
      }
    }
    return new RefusalException(location, new TaskProblem.UnknownTask(typed, knownNames));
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
