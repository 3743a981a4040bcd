package jog.app.dialect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.source.Member;
import jog.core.source.MemberGraph;

/**
 * Splits packages into the batches that pnpm runs one after another. A dependency counts only if it
 * is selected too, and the packages of a cycle share a batch.
 */
final class PnpmBatches {
  static final Comparator<Member> BY_PATH = Comparator.comparing(it -> it.folder().toString());

  private final MemberGraph graph;
  private final Set<Member> remaining;

  private PnpmBatches(MemberGraph graph, List<Member> selected) {
    this.graph = graph;
    this.remaining = new LinkedHashSet<>(selected);
  }

  static List<List<Member>> of(MemberGraph graph, List<Member> selected) {
    PnpmBatches splitter = new PnpmBatches(graph, selected);
    List<List<Member>> batches = new ArrayList<>();
    while (!splitter.remaining.isEmpty()) {
      batches.add(splitter.takeNext());
    }
    return batches;
  }

  private List<Member> takeNext() {
    List<Member> ready = remaining.stream().filter(it -> waitsFor(it).isEmpty()).toList();
    if (!ready.isEmpty()) {
      ready.forEach(remaining::remove);
      return ready;
    }
    List<Member> inCycles = new ArrayList<>();
    for (Member member : List.copyOf(remaining)) {
      List<Member> cycle = remaining.contains(member) ? longestCycleFrom(member) : List.of();
      cycle.forEach(remaining::remove);
      inCycles.addAll(cycle);
    }
    return inCycles;
  }

  private List<Member> waitsFor(Member member) {
    return graph.declaredDependenciesOf(member).stream().filter(remaining::contains).toList();
  }

  /** Of the cycles that a breadth-first search finds; empty if the package is in none. */
  private List<Member> longestCycleFrom(Member start) {
    List<Member> longest = List.of();
    Set<Member> seen = new HashSet<>(Set.of(start));
    Deque<List<Member>> paths = new ArrayDeque<>();
    paths.add(List.of(start));
    while (!paths.isEmpty()) {
      List<Member> path = paths.remove();
      for (Member next : waitsFor(path.get(path.size() - 1))) {
        if (next.equals(start) && path.size() > longest.size()) {
          longest = path;
        } else if (seen.add(next)) {
          paths.add(Stream.concat(path.stream(), Stream.of(next)).toList());
        }
      }
    }
    return longest;
  }
}
