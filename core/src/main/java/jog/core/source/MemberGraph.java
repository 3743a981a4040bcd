package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.source.npm.Workspace;
import jog.core.source.workspace.WorkspacePackage;
import jog.core.store.Config;
import org.jspecify.annotations.Nullable;

/** A workspace's packages or the registered projects, and the dependencies between them. */
public final class MemberGraph {
  private static final String ELLIPSIS = "...";
  private static final String EXCLUDE = "!";

  private final Host host;
  private final Optional<Workspace> workspace;
  private final List<Member> members = new ArrayList<>();

  // Worked out on first use, since the menu needs neither.
  private @Nullable MemberEdges dependencies;
  private @Nullable MemberEdges order;

  private MemberGraph(Host host, Optional<Workspace> workspace) {
    this.host = host;
    this.workspace = workspace;
  }

  /** The members of the workspace that contains the current folder; empty if there is none. */
  public static MemberGraph ofEnclosingWorkspace(Project project) {
    return of(project, Workspace.findEnclosing(project.host(), project.host().directory()));
  }

  /** The members below the workspace root that the project is; empty with {@code --file}. */
  public static MemberGraph ofWorkspaceRoot(Project project) {
    MemberGraph graph =
        of(
            project,
            project.loadOptions().file().isPresent()
                ? Optional.empty()
                : Workspace.findAt(project.host(), project.root()));
    graph.members.removeIf(member -> member.folder().equals(project.root()));
    return graph;
  }

  private static MemberGraph of(Project project, Optional<Workspace> workspace) {
    MemberGraph graph = new MemberGraph(project.host(), workspace);
    if (workspace.isEmpty()) {
      return graph;
    }
    List<WorkspacePackage> packages = workspace.get().contents(project.host()).packages();
    MemberNames names = new MemberNames(workspace.get(), packages);
    for (WorkspacePackage found : packages) {
      graph.members.add(
          new Member(
              names.of(found),
              found.folder(),
              Optional.of(found),
              () -> ProjectLoader.loadMember(project, found.folder())));
    }
    return graph;
  }

  /** The registered projects, which have no dependencies on each other. */
  public static MemberGraph ofRegisteredProjects(Project project) {
    MemberGraph graph = new MemberGraph(project.host(), Optional.empty());
    Config config = project.config();
    for (Map.Entry<String, Path> registered : config.projects().entrySet()) {
      String name = registered.getKey();
      // Config.project refuses a folder that is gone, with advice.
      graph.members.add(
          new Member(
              name,
              registered.getValue(),
              Optional.empty(),
              () -> ProjectLoader.loadMember(project, config.project(name))));
    }
    return graph;
  }

  /** Empty for the registered projects. */
  public Optional<Workspace> workspace() {
    return workspace;
  }

  /** The members that {@code -r} runs in, sorted by path. */
  public List<Member> all() {
    List<Member> defaults = new ArrayList<>(members);
    defaults.removeIf(member -> !member.isDefault());
    return defaults;
  }

  /** The members, with the root where the package manager lets a selector name it. */
  public List<Member> allWithRoot() {
    return List.copyOf(members);
  }

  /** A member's direct dependencies in the package manager's own graph, in its manifest's order. */
  public List<Member> declaredDependenciesOf(Member member) {
    return dependencies().from(member);
  }

  /** About packages that a pattern matches, and whose scripts do not run. */
  public List<Problem> warnings() {
    return workspace.map(found -> found.contents(host).warnings()).orElse(List.of());
  }

  /**
   * Selects members by name, glob or path, and returns them with dependencies first. {@code
   * NAME...} adds its dependencies, {@code ...NAME} its dependents, and {@code !NAME} excludes it.
   * If there are only exclusions, they apply to all members.
   */
  public List<Member> select(List<String> selectors) {
    List<String> inclusions = new ArrayList<>();
    List<String> exclusions = new ArrayList<>();
    for (String selector : selectors) {
      if (selector.startsWith(EXCLUDE)) {
        exclusions.add(selector.substring(EXCLUDE.length()));
      } else {
        inclusions.add(selector);
      }
    }
    Set<Member> selected = new HashSet<>();
    if (inclusions.isEmpty()) {
      selected.addAll(all());
    }
    inclusions.forEach(selector -> selected.addAll(expand(selector)));
    exclusions.forEach(selector -> selected.removeAll(expand(selector)));
    // The root comes last, so that its dependencies do not change the order of the others.
    List<Member> starts = new ArrayList<>(all());
    starts.addAll(members);
    return order().closure(starts).stream().filter(selected::contains).toList();
  }

  /** The members that run before one: what it depends on or links to, directly or not. */
  public Set<Member> dependenciesOf(Member member) {
    Set<Member> earlier = order().closure(List.of(member));
    earlier.remove(member);
    return earlier;
  }

  /** Whether a selector matches any member, so that {@link #select} would not refuse it. */
  public boolean matches(String selector) {
    try {
      return !members.isEmpty() && !select(List.of(selector)).isEmpty();
    } catch (RefusalException noMatch) {
      return false;
    }
  }

  /** The members that a selector matches, with those that its ellipses add. */
  private Set<Member> expand(String selector) {
    boolean withDependents = selector.startsWith(ELLIPSIS);
    String pattern = withDependents ? selector.substring(ELLIPSIS.length()) : selector;
    boolean withDependencies = pattern.endsWith(ELLIPSIS);
    if (withDependencies) {
      pattern = pattern.substring(0, pattern.length() - ELLIPSIS.length());
    }
    List<Member> matched = matcher().match(pattern);
    Set<Member> expanded = new HashSet<>(matched);
    if (withDependencies) {
      expanded.addAll(dependencies().closure(matched));
    }
    if (withDependents) {
      dependencies().reversed().closure(matched).stream()
          .filter(Member::isDefault)
          .forEach(expanded::add);
    }
    return expanded;
  }

  private MemberEdges dependencies() {
    if (dependencies == null) {
      dependencies = MemberEdges.of(members, WorkspacePackage::dependencies);
    }
    return dependencies;
  }

  private MemberEdges order() {
    if (order == null) {
      order = MemberOrder.of(members, dependencies());
    }
    return order;
  }

  private MemberMatcher matcher() {
    return new MemberMatcher(
        host,
        workspace.map(Workspace::root).orElse(host.directory()),
        members,
        workspace.map(found -> found.rules().pathDepth()).orElse(Integer.MAX_VALUE));
  }
}
