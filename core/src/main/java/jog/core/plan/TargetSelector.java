package jog.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.SimpleCommand;
import jog.core.shell.WordSplitter;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;
import jog.core.task.TaskProblem;
import org.jspecify.annotations.Nullable;

/**
 * Collects the tasks that selectors match. A selector is a name, a glob, a {@code /regex/} or
 * {@code MEMBER#TASK}, and may be followed by arguments.
 */
public final class TargetSelector {
  static final String MEMBER_SEPARATOR = "#";

  /** Where names are looked up: the project itself, or one of its workspace's members. */
  private record Namespace(Project project, NameResolver names, Optional<Member> member) {}

  private final Project project;
  private final NameResolver names;
  private final boolean runsHooks;
  private final List<Target> targets = new ArrayList<>();
  private final Set<Task> matchedByPattern = newIdentitySet();

  /**
   * Starts an empty selection.
   *
   * @param runsHooks whether pre and post scripts run with their script
   */
  public TargetSelector(Project project, NameResolver names, boolean runsHooks) {
    this.project = project;
    this.names = names;
    this.runsHooks = runsHooks;
  }

  /**
   * Whether the text is a glob, a regex or {@code MEMBER#TASK}, and no entry has that exact name.
   */
  public static boolean isPattern(Project project, String text) {
    return NameResolver.withoutPrefixes(project.tree()).findExact(text).isEmpty()
        && (Glob.isPattern(text) || isRegex(text) || text.indexOf(MEMBER_SEPARATOR) > 0);
  }

  /** Resolves a reference in a task file. A pattern never selects the task that refers to it. */
  public static List<Target> resolveReference(
      Project project, TaskFlow.Reference reference, Task referrer, boolean runsHooks) {
    if (referrer.source().isFallback()) {
      // Such a file refers only to its own tasks, whoever else has their names.
      Optional<Task> own =
          project.tree().fallback().findByName(reference.text()).flatMap(TaskNode::task);
      if (own.isPresent()) {
        return List.of(new Target(own.get(), List.of()));
      }
    }
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    TargetSelector selector = new TargetSelector(project, names.withFullNamesOnly(), runsHooks);
    List<String> prefixes = isRegex(reference.text()) ? List.of("") : reference.prefixes();
    for (String prefix : prefixes) {
      if (selector.add(prefix + reference.text(), List.of())) {
        selector.removePatternMatch(referrer);
        return selector.targets();
      }
    }
    // A short name counts only if no primary source has the name under any of the prefixes.
    selector = new TargetSelector(project, names, runsHooks);
    if (selector.add(reference.text(), List.of())
        || selector.addUnlisted(reference.text(), List.of(), /* needsRule= */ true)
        || (selector.addUnlisted(reference.text(), List.of(), /* needsRule= */ false)
            && !selector.isNameOfFile(selector.targets.get(0).task()))) {
      return selector.targets();
    }
    throw selector.noMatch(reference.text(), reference.location());
  }

  /** make succeeds for an existing file that has no rule, so a typo would count as done. */
  private boolean isNameOfFile(Task task) {
    Host host = project.host();
    return task.source() == SourceKind.MAKE
        && host.exists(host.resolve(FilePaths.parent(task.location().file()), task.name()));
  }

  private void removePatternMatch(Task task) {
    targets.removeIf(
        target ->
            matchedByPattern.contains(target.task())
                && target.member().isEmpty()
                && target.task().name().equals(task.name()));
  }

  /**
   * Adds the tasks that a selector matches, and returns whether there are any.
   *
   * @param commonWords appended to the selector's own arguments
   */
  public boolean add(String selector, List<String> commonWords) {
    String name = nameIn(selector);
    List<String> ownWords = argumentsIn(selector, name);
    Function<Task, List<String>> wordsFor = task -> TaskArguments.join(task, ownWords, commonWords);
    int separator = name.indexOf(MEMBER_SEPARATOR);
    if (separator > 0 && isPattern(project, name) && !isRegex(name)) {
      return addFromMembers(name.substring(0, separator), name.substring(separator + 1), wordsFor);
    }
    NameResolver forWords = names.withWords(ownWords).withWords(commonWords);
    return addFrom(new Namespace(project, forWords, Optional.empty()), name, wordsFor);
  }

  /**
   * Adds a name that {@link #add} did not find, if a tool may know it. Returns whether one may.
   *
   * @param needsRule whether a pattern or wildcard rule has to match the name
   */
  public boolean addUnlisted(String selector, List<String> commonWords, boolean needsRule) {
    String name = nameIn(selector);
    List<String> ownWords = argumentsIn(selector, name);
    NameResolver forWords = names.withWords(ownWords).withWords(commonWords);
    if (isPattern(project, name) || forWords.find(name).isPresent()) {
      return false;
    }
    Optional<Task> task = forWords.findUnlisted(name, needsRule);
    if (task.isPresent()) {
      List<String> words = TaskArguments.join(task.get(), ownWords, commonWords);
      targets.add(new Target(task.get(), words));
    }
    return task.isPresent();
  }

  private boolean addFromMembers(
      String memberSelector, String name, Function<Task, List<String>> wordsFor) {
    boolean found = false;
    List<Member> selected = selectMembers(memberSelector);
    for (Member member : selected) {
      NameResolver memberNames =
          selected.size() == 1 && names.searchesFallbackSources()
              ? NameResolver.withoutPrefixes(member.project().tree())
              : member.project().optionalNames();
      if (addFrom(
          new Namespace(member.project(), memberNames, Optional.of(member)), name, wordsFor)) {
        found = true;
      } else if (memberNames.find(name).isEmpty() && !isPattern(member.project(), name)) {
        // Members without the task are skipped, so among several a rule has to match.
        Optional<Task> task = memberNames.findUnlisted(name, /* needsRule= */ selected.size() > 1);
        task.ifPresent(
            each -> targets.add(new Target(each, wordsFor.apply(each), Optional.of(member))));
        found |= task.isPresent();
      }
    }
    return found;
  }

  /** The members of the workspace that match; else the subproject of that name. */
  private List<Member> selectMembers(String selector) {
    MemberGraph members = MemberGraph.ofEnclosingWorkspace(project);
    if (!members.matches(selector)) {
      Optional<Member> subproject = Subprojects.named(project, selector);
      if (subproject.isPresent()) {
        return List.of(subproject.get());
      }
    }
    return members.all().isEmpty() ? List.of() : members.select(List.of(selector));
  }

  private boolean addFrom(Namespace namespace, String name, Function<Task, List<String>> wordsFor) {
    boolean isPattern =
        namespace.names.findExact(name).isEmpty() && (isRegex(name) || Glob.isPattern(name));
    return isPattern ? addMatching(namespace, name, wordsFor) : addNamed(namespace, name, wordsFor);
  }

  private boolean addNamed(
      Namespace namespace, String name, Function<Task, List<String>> wordsFor) {
    Task task = namespace.names.find(name).flatMap(TaskNode::taskToRun).orElse(null);
    if (task == null) {
      namespace.project.failIfBrokenFileMayDefine(name::equals);
      return false;
    }
    namespace.project.failIfShadowedByBrokenFile(task);
    if (task.isLocked()) {
      throw new RefusalException(task.location(), new TaskProblem.SourceLocked());
    }
    targets.add(new Target(task, wordsFor.apply(task), namespace.member));
    return true;
  }

  /** Unlike a name, a pattern does not add a task that is selected already. */
  private boolean addMatching(
      Namespace namespace, String pattern, Function<Task, List<String>> wordsFor) {
    Project owner = namespace.project;

    Predicate<String> matcher =
        isRegex(pattern) ? compileRegex(pattern)::find : new Glob(pattern, ':')::matches;
    owner.failIfBrokenFileMayDefine(matcher);
    List<Task> matches = matchingTasks(owner, /* isFallback= */ false, matcher);
    if (matches.isEmpty() && namespace.names.searchesFallbackSources()) {
      matches = matchingTasks(owner.withFallbackSources(), /* isFallback= */ true, matcher);
    }
    Set<Task> selected = newIdentitySet();
    targets.forEach(target -> selected.add(target.task()));
    for (Task task : matches) {
      if (!selected.contains(task)) {
        matchedByPattern.add(task);
        targets.add(new Target(task, wordsFor.apply(task), namespace.member));
      }
    }
    return !matches.isEmpty();
  }

  private static List<Task> matchingTasks(
      Project project, boolean isFallback, Predicate<String> matcher) {
    return project.tasksInFileOrder(project.tree().root()).stream()
        .filter(task -> task.source().isFallback() == isFallback && matcher.test(task.name()))
        .toList();
  }

  /**
   * The selection, in order. A hook that a pattern matched is left out if its script will run it.
   */
  public List<Target> targets() {
    if (!runsHooks) {
      return List.copyOf(targets);
    }
    Set<String> hookIds = new HashSet<>();
    for (Target target : targets) {
      Task task = target.task();
      task.recipe().hookNames().forEach(hook -> hookIds.add(idInFileOf(task, hook)));
    }
    List<Target> withoutHooks = new ArrayList<>();
    for (Target target : targets) {
      Task task = target.task();
      if (!matchedByPattern.contains(task) || !hookIds.contains(idInFileOf(task, task.name()))) {
        withoutHooks.add(target);
      }
    }
    return List.copyOf(withoutHooks);
  }

  private static String idInFileOf(Task task, String name) {
    return task.location().file() + name;
  }

  /** The refusal for a selector that matches nothing. */
  public RefusalException noMatch(String selector, @Nullable Location location) {
    String name = nameIn(selector);
    if (isPattern(project, name)) {
      return new RefusalException(location, new PlanProblem.NoTaskMatches(name));
    } else if (names.find(name).isPresent()) {
      return new RefusalException(location, new PlanProblem.SubmenuInsteadOfTask(name));
    }
    return names.unknownTask(name, location);
  }

  /** The selector without its arguments. An exact name or a regex may itself hold spaces. */
  private String nameIn(String selector) {
    return names.findExact(selector).isPresent() || isRegex(selector)
        ? selector
        : selector.split("\\s", 2)[0];
  }

  private static List<String> argumentsIn(String selector, String name) {
    String text = selector.substring(name.length());
    if (selector.contains("{{")) {
      // A placeholder's braces would count as shell syntax.
      return WordSplitter.split(text, null);
    }
    return SimpleCommand.literalWords(text)
        .orElseThrow(() -> new RefusalException(new PlanProblem.ShellSyntaxInArguments(selector)));
  }

  private static boolean isRegex(String text) {
    return text.startsWith("/") && text.matches("(?s)/.+/[a-z]*");
  }

  private static BoundedRegex compileRegex(String pattern) {
    if (!pattern.endsWith("/")) {
      throw new RefusalException(new PlanProblem.RegexWithFlags(pattern));
    }
    return new BoundedRegex(pattern.substring(1, pattern.length() - 1), null);
  }

  /** Two files may define equal tasks. */
  private static Set<Task> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
