package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import jog.core.problem.BoundedRegex;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.workspace.FolderPattern;

/** Selects packages as pnpm does, and in its order, which decides among independent ones. */
final class PnpmFilter {
  private final MemberGraph graph;
  private final Path currentFolder;
  private final boolean pathsSelectSubfolders;
  private final List<String> unmatched = new ArrayList<>();

  PnpmFilter(MemberGraph graph, Path currentFolder, boolean pathsSelectSubfolders) {
    this.graph = graph;
    this.currentFolder = currentFolder;
    this.pathsSelectSubfolders = pathsSelectSubfolders;
  }

  List<Member> select(List<PnpmSelector> selectors) {
    List<PnpmSelector> inclusions = selectors.stream().filter(it -> !it.isExclusion()).toList();
    Set<Member> selected =
        inclusions.isEmpty() ? new LinkedHashSet<>(allPackages()) : expand(inclusions);
    selected.removeAll(expand(selectors.stream().filter(PnpmSelector::isExclusion).toList()));
    return List.copyOf(selected);
  }

  /** Returns the names and folders that matched no package in {@link #select}. */
  List<String> unmatched() {
    return unmatched;
  }

  private List<Member> allPackages() {
    return graph.allWithRoot().stream().sorted(PnpmBatches.BY_PATH).toList();
  }

  private Set<Member> expand(List<PnpmSelector> selectors) {
    Function<Member, List<Member>> dependenciesOf = graph::declaredDependenciesOf;
    Map<Member, List<Member>> dependentsByMember = new HashMap<>();
    for (Member member : allPackages()) {
      for (Member dependency : dependenciesOf.apply(member)) {
        dependentsByMember.computeIfAbsent(dependency, unused -> new ArrayList<>()).add(member);
      }
    }
    Set<Member> dependencies = new LinkedHashSet<>();
    Set<Member> dependents = new LinkedHashSet<>();
    Set<Member> dependenciesOfDependents = new LinkedHashSet<>();
    Set<Member> alone = new LinkedHashSet<>();
    for (PnpmSelector selector : selectors) {
      List<Member> matched = match(selector);
      if (selector.withDependencies()) {
        walk(matched, selector.excludesSelf(), dependenciesOf, dependencies);
      }
      if (selector.withDependents()) {
        walk(
            matched,
            selector.excludesSelf(),
            it -> dependentsByMember.getOrDefault(it, List.of()),
            dependents);
      }
      if (selector.withDependencies() && selector.withDependents()) {
        walk(dependents, /* excludesStarts= */ true, dependenciesOf, dependenciesOfDependents);
      } else if (!selector.withDependencies() && !selector.withDependents()) {
        alone.addAll(matched);
      }
    }
    Set<Member> all = new LinkedHashSet<>();
    List.of(dependencies, dependents, dependenciesOfDependents, alone).forEach(all::addAll);
    return all;
  }

  /** Adds what the starts lead to, depth first, and each package before its neighbours. */
  private static void walk(
      Collection<Member> starts,
      boolean excludesStarts,
      Function<Member, List<Member>> neighbours,
      Set<Member> walked) {
    for (Member start : starts) {
      List<Member> pending =
          new ArrayList<>(excludesStarts ? neighbours.apply(start) : List.of(start));
      while (!pending.isEmpty()) {
        Member next = pending.remove(0);
        if (walked.add(next)) {
          pending.addAll(0, neighbours.apply(next));
        }
      }
    }
  }

  private List<Member> match(PnpmSelector selector) {
    List<Member> matched = allPackages();
    if (!selector.folder().isEmpty()) {
      matched = inFolder(matched, selector.folder());
    }
    if (!selector.name().isEmpty()) {
      matched = named(matched, selector.name());
    }
    if (matched.isEmpty()) {
      unmatched.add(selector.name().isEmpty() ? selector.folder() : selector.name());
    }
    return matched;
  }

  private List<Member> inFolder(List<Member> members, String glob) {
    // The folder that `..` leads to is no glob, whatever characters its path has.
    List<String> names = FolderPattern.namesIn(glob);
    int ups = Collections.frequency(names, "..");
    Path base = currentFolder.resolve("../".repeat(ups)).normalize();
    String rest = String.join("/", names.subList(ups, names.size()));
    List<FolderPattern> patterns = FolderPattern.parse(pathsSelectSubfolders ? rest + "/**" : rest);
    return members.stream()
        .filter(
            it -> FolderPattern.anyMatches(patterns, FolderPattern.namesBetween(base, it.folder())))
        .toList();
  }

  /** The scope may be left out where only one package then matches. */
  private static List<Member> named(List<Member> members, String pattern) {
    BoundedRegex regex = new BoundedRegex(Pattern.quote(pattern).replace("*", "\\E.*\\Q"), null);
    List<Member> matched =
        members.stream()
            .filter(
                member -> !member.packageName().isEmpty() && regex.matches(member.packageName()))
            .toList();
    if (!matched.isEmpty() || pattern.startsWith("@") || pattern.contains("/")) {
      return matched;
    }
    List<Member> scoped = named(members, "@*/" + pattern);
    return scoped.size() == 1 ? scoped : List.of();
  }
}
