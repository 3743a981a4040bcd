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
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.problem.Regex;
import jog.core.shell.PlainCall;
import jog.core.shell.Shlex;
import jog.core.source.Member;
import jog.core.source.Members;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Flow;
import jog.core.task.Names;
import jog.core.task.Task;
import org.jspecify.annotations.Nullable;

/** Turns names, globs, {@code /regexes/} and {@code member#task} into tasks. */
public final class Selection {
  static final String MEMBER = "#";

  private final Project project;
  private final Names names;
  private final boolean hooks;
  private final List<Target> targets = new ArrayList<>();
  private final Set<Task> matched = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * @param hooks whether pre and post scripts run with their script
   */
  public Selection(Project project, Names names, boolean hooks) {
    this.project = project;
    this.names = names;
    this.hooks = hooks;
  }

  /** Whether the text is more than the name of one of the project's own entries. */
  public static boolean isPattern(Project project, String text) {
    return Names.strict(project.tree()).exact(text).isEmpty()
        && (Glob.isPattern(text) || isRegex(text) || text.indexOf(MEMBER) > 0);
  }

  /** What a file's reference means. A pattern never selects the task that holds it. */
  public static List<Target> of(
      Project project, Flow.Reference reference, Task holder, boolean hooks) {
    Selection selection = new Selection(project, Names.strict(project.tree()), hooks);
    for (String prefix : isRegex(reference.text()) ? List.of("") : reference.prefixes()) {
      if (selection.add(prefix + reference.text(), List.of())) {
        selection.targets.removeIf(
            target ->
                selection.matched.contains(target.task())
                    && target.member().isEmpty()
                    && target.task().name().equals(holder.name()));
        return selection.targets();
      }
    }
    throw selection.missing(reference.text(), reference.at());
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
                ? Optional.of(Shlex.split(item.substring(name.length()), null))
                : PlainCall.fixedWords(item.substring(name.length())))
            .orElseThrow(
                () ->
                    new Refusal(
                        "no shell reads the arguments in `" + item + "`",
                        "Put quotes around those with signs such as $ or *."));
    Function<Task, List<String>> words = task -> Words.joined(task, own, common);
    int hash = name.indexOf(MEMBER);
    if (hash > 0 && isPattern(project, name) && !isRegex(name)) {
      boolean any = false;
      Members members = Members.around(project);
      for (Member member :
          members.all().isEmpty()
              ? List.<Member>of()
              : members.select(List.of(name.substring(0, hash)))) {
        any |=
            add(
                member.project(),
                Names.strict(member.project().tree()),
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
      Names finder,
      String name,
      Function<Task, List<String>> words,
      Optional<Member> member) {
    if (finder.exact(name).isPresent() || !(isRegex(name) || Glob.isPattern(name))) {
      Task task = finder.find(name).flatMap(Entry::task).orElse(null);
      owner.requireSoundAbove(task);
      if (task != null && task.isLocked()) {
        throw new Refusal(
            task.at(), "this source is locked", "Allow its code to run with jog --trust.");
      }
      return task != null && targets.add(new Target(task, words.apply(task), member));
    }
    owner.requireSoundAbove(null);
    Predicate<String> fits =
        isRegex(name) ? regex(name)::matchesPart : new Glob(name, ':')::matches;
    List<Task> found =
        owner.inFileOrder(owner.tree().root()).stream()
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
      target.task().recipe().hooks().forEach(hook -> asHooks.add(target.task().at().file() + hook));
    }
    return targets.stream()
        .filter(
            target ->
                !matched.contains(target.task())
                    || !asHooks.contains(target.task().at().file() + target.task().name()))
        .toList();
  }

  /** Why an item selects nothing. */
  public Refusal missing(String item, @Nullable Location at) {
    String name = name(item);
    if (isPattern(project, name)) {
      return new Refusal(
          at,
          "no task matches `" + name + "`",
          "`*` stands for one level of a name, and `**` for all.");
    }
    return names.find(name).isPresent()
        ? new Refusal(at, "`" + name + "` is a submenu", "For its tasks, write `" + name + ":*`.")
        : names.unknown(name, at);
  }

  private String name(String item) {
    return names.exact(item).isPresent() || isRegex(item) ? item : item.split("\\s", 2)[0];
  }

  private static boolean isRegex(String text) {
    return text.startsWith("/") && text.matches("(?s)/.+/[a-z]*");
  }

  private static Regex regex(String text) {
    if (!text.endsWith("/")) {
      throw new Refusal(
          "`" + text + "` has flags, which jog does not take",
          "To ignore case, start it with (?i).");
    }
    return new Regex(text.substring(1, text.length() - 1), null);
  }
}
