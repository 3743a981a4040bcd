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
import jog.core.host.Glob;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.SimpleCommand;
import jog.core.shell.WordSplitter;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;
import org.jspecify.annotations.Nullable;

/** Turns names, globs, {@code /regexes/} and {@code member#task} into tasks. */
public final class TargetSelector {
  static final String MEMBER_SEPARATOR = "#";

  private final Project project;
  private final NameResolver names;
  private final boolean hooks;
  private final List<Target> targets = new ArrayList<>();
  private final Set<Task> matched = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * @param hooks whether pre and post scripts run with their script
   */
  public TargetSelector(Project project, NameResolver names, boolean hooks) {
    this.project = project;
    this.names = names;
    this.hooks = hooks;
  }

  /** Whether the text is more than the name of one of the project's own entries. */
  public static boolean isPattern(Project project, String text) {
    return NameResolver.withoutPrefixes(project.tree()).findExact(text).isEmpty()
        && (Glob.isPattern(text) || isRegex(text) || text.indexOf(MEMBER_SEPARATOR) > 0);
  }

  /** What a file's reference means. A pattern never selects the task that holds it. */
  public static List<Target> resolveReference(
      Project project, TaskFlow.Reference reference, Task holder, boolean hooks) {
    TargetSelector selector =
        new TargetSelector(project, NameResolver.withoutPrefixes(project.tree()), hooks);
    for (String prefix : isRegex(reference.text()) ? List.of("") : reference.prefixes()) {
      if (selector.add(prefix + reference.text(), List.of())) {
        selector.targets.removeIf(
            target ->
                selector.matched.contains(target.task())
                    && target.member().isEmpty()
                    && target.task().name().equals(holder.name()));
        return selector.targets();
      }
    }
    throw selector.noMatch(reference.text(), reference.location());
  }

  /**
   * Adds what one item selects, and returns whether there is anything.
   *
   * @param item a name or pattern, then perhaps arguments of its own
   * @param common arguments for every task
   */
  public boolean add(String item, List<String> common) {
    String name = name(item);
    List<String> own =
        (item.contains("{{")
                ? Optional.of(WordSplitter.split(item.substring(name.length()), null))
                : SimpleCommand.literalWords(item.substring(name.length())))
            .orElseThrow(
                () ->
                    new RefusalException(
                        "no shell reads the arguments in `" + item + "`",
                        "Put quotes around those with signs such as $ or *."));
    Function<Task, List<String>> words = task -> TaskArguments.join(task, own, common);
    int hash = name.indexOf(MEMBER_SEPARATOR);
    if (hash > 0 && isPattern(project, name) && !isRegex(name)) {
      boolean any = false;
      MemberGraph members = MemberGraph.ofEnclosingWorkspace(project);
      for (Member member :
          members.all().isEmpty()
              ? List.<Member>of()
              : members.select(List.of(name.substring(0, hash)))) {
        any |=
            add(
                member.project(),
                NameResolver.withoutPrefixes(member.project().tree()),
                name.substring(hash + 1),
                words,
                Optional.of(member));
      }
      return any;
    }
    return add(project, names, name, words, Optional.empty());
  }

  private boolean add(
      Project owner,
      NameResolver finder,
      String name,
      Function<Task, List<String>> words,
      Optional<Member> member) {
    if (finder.findExact(name).isPresent() || !(isRegex(name) || Glob.isPattern(name))) {
      Task task = finder.find(name).flatMap(TaskNode::task).orElse(null);
      owner.failIfShadowedByBrokenFile(task);
      if (task != null && task.isLocked()) {
        throw new RefusalException(
            task.location(), "this source is locked", "Allow its code to run with jog --trust.");
      }
      return task != null && targets.add(new Target(task, words.apply(task), member));
    }
    owner.failIfShadowedByBrokenFile(null);
    Predicate<String> fits = isRegex(name) ? regex(name)::find : new Glob(name, ':')::matches;
    List<Task> found =
        owner.tasksInFileOrder(owner.tree().root()).stream()
            .filter(task -> fits.test(task.name()))
            .toList();
    Set<Task> earlier = Collections.newSetFromMap(new IdentityHashMap<>());
    targets.forEach(target -> earlier.add(target.task()));
    for (Task task : found) {
      if (!earlier.contains(task)) {
        matched.add(task);
        targets.add(new Target(task, words.apply(task), member));
      }
    }
    return !found.isEmpty();
  }

  /** In the order asked for. A hook that a pattern matched runs with its script, and not again. */
  public List<Target> targets() {
    Set<String> asHooks = new HashSet<>();
    for (Target target : hooks ? targets : List.<Target>of()) {
      target
          .task()
          .recipe()
          .hookNames()
          .forEach(hook -> asHooks.add(target.task().location().file() + hook));
    }
    return targets.stream()
        .filter(
            target ->
                !matched.contains(target.task())
                    || !asHooks.contains(target.task().location().file() + target.task().name()))
        .toList();
  }

  /** Why an item selects nothing. */
  public RefusalException noMatch(String item, @Nullable Location at) {
    String name = name(item);
    if (isPattern(project, name)) {
      return new RefusalException(
          at,
          "no task matches `" + name + "`",
          "`*` stands for one level of a name, and `**` for all.");
    }
    return names.find(name).isPresent()
        ? new RefusalException(
            at, "`" + name + "` is a submenu", "For its tasks, write `" + name + ":*`.")
        : names.unknownTask(name, at);
  }

  private String name(String item) {
    return names.findExact(item).isPresent() || isRegex(item) ? item : item.split("\\s", 2)[0];
  }

  private static boolean isRegex(String text) {
    return text.startsWith("/") && text.matches("(?s)/.+/[a-z]*");
  }

  private static BoundedRegex regex(String text) {
    if (!text.endsWith("/")) {
      throw new RefusalException(
          "`" + text + "` has flags, which jog does not take",
          "To ignore case, start it with (?i).");
    }
    return new BoundedRegex(text.substring(1, text.length() - 1), null);
  }
}
