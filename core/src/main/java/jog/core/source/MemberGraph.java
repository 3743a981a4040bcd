package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.npm.Workspace;
import jog.core.store.Config;

/** A workspace's packages or the registered projects, and the dependencies between them. */
public final class MemberGraph {
  private static final String ELLIPSIS = "...";
  private static final String EXCLUDE = "!";

  private final Host host;
  private final Path root;
  private final Map<String, Member> byName = new LinkedHashMap<>();

  private MemberGraph(Host host, Path root) {
    this.host = host;
    this.root = root;
  }

  /** The members of the workspace that contains the current folder; empty if there is none. */
  public static MemberGraph ofEnclosingWorkspace(Project project) {
    return of(project, Workspace.findEnclosing(project.host(), project.host().directory()));
  }

  /** The members of the workspace whose root is the project; empty with {@code --file}. */
  public static MemberGraph ofWorkspaceRoot(Project project) {
    return of(
        project,
        project.loadOptions().file().isPresent()
            ? Optional.empty()
            : Workspace.findAt(project.host(), project.root()));
  }

  private static MemberGraph of(Project project, Optional<Workspace> workspace) {
    if (workspace.isEmpty()) {
      return new MemberGraph(project.host(), project.root());
    }
    MemberGraph graph = new MemberGraph(project.host(), workspace.get().root());
    for (Workspace.MemberPackage found : workspace.get().packages(project.host())) {
      // A package whose name is taken is named by its path.
      String name =
          graph.byName.containsKey(found.name())
              ? graph.relativePath(found.folder())
              : found.name();
      graph.add(
          new Member(
              name,
              found.folder(),
              found.dependencies(),
              found.hasScripts(),
              () -> ProjectLoader.loadMember(project, found.folder())));
    }
    return graph;
  }

  /** The registered projects, which have no dependencies on each other. */
  public static MemberGraph ofRegisteredProjects(Project project) {
    MemberGraph graph = new MemberGraph(project.host(), project.host().directory());
    Config config = project.config();
    for (Map.Entry<String, Path> registered : config.projects().entrySet()) {
      String name = registered.getKey();
      // Config.project refuses a folder that is gone, with advice.
      graph.add(
          new Member(
              name,
              registered.getValue(),
              Set.of(),
              /* hasScripts= */ false,
              () -> ProjectLoader.loadMember(project, config.project(name))));
    }
    return graph;
  }

  public List<Member> all() {
    return List.copyOf(byName.values());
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
      selected.addAll(byName.values());
    }
    inclusions.forEach(selector -> selected.addAll(expand(selector)));
    exclusions.forEach(selector -> selected.removeAll(expand(selector)));
    return inDependencyOrder(byName.values()).stream().filter(selected::contains).toList();
  }

  /** The direct and transitive dependencies of a member. */
  public Set<Member> dependenciesOf(Member member) {
    Set<Member> dependencies = inDependencyOrder(List.of(member));
    dependencies.remove(member);
    return dependencies;
  }

  private void add(Member member) {
    byName.put(member.name(), member);
  }

  /** The members and all their dependencies. In a cycle, the member visited first comes last. */
  private Set<Member> inDependencyOrder(Collection<Member> members) {
    Set<Member> visited = new HashSet<>();
    Set<Member> ordered = new LinkedHashSet<>();
    members.forEach(member -> addAfterDependencies(member, visited, ordered));
    return ordered;
  }

  private void addAfterDependencies(Member member, Set<Member> visited, Set<Member> ordered) {
    if (!visited.add(member)) {
      return;
    }
    for (String name : new TreeSet<>(member.dependencyNames())) {
      Member dependency = byName.get(name);
      if (dependency != null) {
        addAfterDependencies(dependency, visited, ordered);
      }
    }
    ordered.add(member);
  }

  /** The members that a selector matches, with those that its ellipses add. */
  private Set<Member> expand(String selector) {
    boolean withDependents = selector.startsWith(ELLIPSIS);
    String pattern = withDependents ? selector.substring(ELLIPSIS.length()) : selector;
    boolean withDependencies = pattern.endsWith(ELLIPSIS);
    if (withDependencies) {
      pattern = pattern.substring(0, pattern.length() - ELLIPSIS.length());
    }
    List<Member> matched = match(pattern);
    Set<Member> expanded = new HashSet<>(matched);
    if (withDependencies) {
      expanded.addAll(inDependencyOrder(matched));
    }
    if (withDependents) {
      for (Member member : byName.values()) {
        if (!Collections.disjoint(dependenciesOf(member), matched)) {
          expanded.add(member);
        }
      }
    }
    return expanded;
  }

  private List<Member> match(String pattern) {
    Member exact = byName.get(pattern);
    if (exact != null) {
      return List.of(exact);
    }
    Glob pathGlob = new Glob(pattern.replaceFirst("^\\./", ""), '/');
    // No name has this separator, so `*` also matches the slash after a scope.
    Glob nameGlob = new Glob(pattern, '\n');
    Path folder = host.resolve(pattern);
    List<Member> matched = new ArrayList<>();
    for (Member member : byName.values()) {
      boolean nameMatches =
          nameGlob.matches(member.name()) || member.name().endsWith("/" + pattern);
      if (nameMatches || member.folder().startsWith(folder) || matchesPath(member, pathGlob)) {
        matched.add(member);
      }
    }
    if (matched.isEmpty()) {
      throw new RefusalException(
          new ProjectProblem.NoMemberMatches(pattern, List.copyOf(byName.keySet())));
    }
    return matched;
  }

  private boolean matchesPath(Member member, Glob glob) {
    return member.folder().startsWith(root) && glob.matches(relativePath(member.folder()));
  }

  private String relativePath(Path folder) {
    return root.relativize(folder).toString();
  }
}
