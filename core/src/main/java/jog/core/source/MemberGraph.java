package jog.core.source;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.source.npm.Workspace;

/** The members that a run can range over, and how they depend on each other. */
public final class MemberGraph {
  private static final String MORE = "...";

  private final Host host;
  private final Path root;
  private final Map<String, Member> byName = new LinkedHashMap<>();

  private MemberGraph(Host host, Path root) {
    this.host = host;
    this.root = root;
  }

  /** Those of the workspace that the project is in; none if it is in none. */
  public static MemberGraph ofEnclosingWorkspace(Project project) {
    return of(project, Workspace.around(project.host(), project.host().directory()));
  }

  /** Those of the workspace whose root the project is. */
  public static MemberGraph ofWorkspaceRoot(Project project) {
    return of(
        project,
        project.loadOptions().file().isPresent()
            ? Optional.empty()
            : Workspace.at(project.host(), project.root()));
  }

  private static MemberGraph of(Project project, Optional<Workspace> workspace) {
    MemberGraph members =
        new MemberGraph(project.host(), workspace.map(Workspace::root).orElse(project.root()));
    for (Workspace.MemberPackage each :
        workspace.map(found -> found.packages(project.host())).orElse(List.of())) {
      // A second package of one name goes by its path.
      String name =
          members.byName.containsKey(each.name())
              ? members.root.relativize(each.folder()).toString()
              : each.name();
      members.byName.put(
          name,
          new Member(
              name,
              each.folder(),
              each.dependencies(),
              () -> ProjectLoader.loadMember(project, each.folder())));
    }
    return members;
  }

  public static MemberGraph ofRegisteredProjects(Project project) {
    MemberGraph members = new MemberGraph(project.host(), project.host().directory());
    project
        .config()
        .projects()
        .forEach(
            (name, folder) ->
                members.byName.put(
                    name,
                    new Member(
                        name,
                        folder,
                        Set.of(),
                        () -> ProjectLoader.loadMember(project, project.config().project(name)))));
    return members;
  }

  public List<Member> all() {
    return List.copyOf(byName.values());
  }

  /**
   * By name, glob or path. {@code NAME...} adds what it depends on, {@code ...NAME} what depends on
   * it, and {@code !} leaves out.
   */
  public List<Member> select(List<String> selectors) {
    Set<Member> chosen =
        new HashSet<>(
            selectors.stream().allMatch(selector -> selector.startsWith("!"))
                ? byName.values()
                : List.of());
    selectors.stream()
        .filter(selector -> !selector.startsWith("!"))
        .forEach(selector -> chosen.addAll(select(selector)));
    selectors.stream()
        .filter(selector -> selector.startsWith("!"))
        .forEach(selector -> chosen.removeAll(select(selector.substring(1))));
    Set<Member> ordered = new LinkedHashSet<>();
    Set<Member> seen = new HashSet<>();
    byName.values().forEach(member -> addAfterDependencies(member, seen, ordered));
    return ordered.stream().filter(chosen::contains).toList();
  }

  /** All that a member depends on, also through others. */
  public Set<Member> dependenciesOf(Member member) {
    Set<Member> all = new LinkedHashSet<>();
    addAfterDependencies(member, new HashSet<>(), all);
    all.remove(member);
    return all;
  }

  /** In a circle, the member that is met first comes last. */
  private void addAfterDependencies(Member member, Set<Member> seen, Set<Member> ordered) {
    if (seen.add(member)) {
      new TreeSet<>(member.dependencies())
          .stream()
              .map(byName::get)
              .filter(Objects::nonNull)
              .forEach(needed -> addAfterDependencies(needed, seen, ordered));
      ordered.add(member);
    }
  }

  private Set<Member> select(String selector) {
    boolean dependents = selector.startsWith(MORE);
    String rest = selector.substring(dependents ? MORE.length() : 0);
    boolean dependencies = rest.endsWith(MORE);
    List<Member> named =
        named(rest.substring(0, rest.length() - (dependencies ? MORE.length() : 0)));
    Set<Member> chosen = new HashSet<>(named);
    if (dependencies) {
      named.forEach(member -> chosen.addAll(dependenciesOf(member)));
    }
    if (dependents) {
      byName.values().stream()
          .filter(member -> !Collections.disjoint(dependenciesOf(member), named))
          .forEach(chosen::add);
    }
    return chosen;
  }

  private List<Member> named(String text) {
    if (byName.containsKey(text)) {
      return List.of(byName.get(text));
    }
    Glob glob = new Glob(text.replaceFirst("^\\./", ""), '/');
    Glob name = new Glob(text, '\n');
    Path path = host.resolve(text);
    List<Member> found =
        byName.values().stream()
            .filter(
                member ->
                    name.matches(member.name())
                        || member.name().endsWith("/" + text)
                        || member.folder().startsWith(path)
                        || (member.folder().startsWith(root)
                            && glob.matches(root.relativize(member.folder()).toString())))
            .toList();
    if (found.isEmpty()) {
      throw new RefusalException(
          "no member matches `" + text + "`",
          Suggestions.hint(text, byName.keySet(), "`jog -r --list` shows them."));
    }
    return found;
  }
}
