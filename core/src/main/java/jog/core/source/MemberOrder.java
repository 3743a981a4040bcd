package jog.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import jog.core.source.workspace.WorkspacePackage;

/**
 * Decides which members wait for which. A cycle is broken at a development or peer dependency where
 * it has one, and counts as a whole for the members outside it.
 */
final class MemberOrder {
  private final MemberEdges waitsFor = new MemberEdges();

  private MemberOrder() {}

  static MemberEdges of(List<Member> members, MemberEdges dependencies) {
    MemberOrder order = new MemberOrder();
    Map<Member, Set<Member>> cycles = cyclesByMember(members, dependencies);
    MemberEdges runtime = MemberEdges.of(members, WorkspacePackage::runtimeDependencies);
    for (Member member : members) {
      order.addFirmEdges(member, cycles, dependencies, runtime);
    }
    for (Member member : members) {
      dependencies.from(member).forEach(dependency -> order.addUnlessCircular(member, dependency));
    }
    MemberEdges links = MemberEdges.of(members, WorkspacePackage::links);
    for (Member member : members) {
      links.from(member).forEach(linked -> order.addUnlessCircular(member, linked));
    }
    return order.waitsFor;
  }

  /** The strongly connected components, by Kosaraju's method. Most hold a single member. */
  private static Map<Member, Set<Member>> cyclesByMember(List<Member> members, MemberEdges edges) {
    List<Member> dependentsFirst = new ArrayList<>(edges.closure(members));
    Collections.reverse(dependentsFirst);
    MemberEdges reversed = edges.reversed();
    Set<Member> assigned = new HashSet<>();
    Map<Member, Set<Member>> cycles = new HashMap<>();
    for (Member member : dependentsFirst) {
      Set<Member> cycle = reversed.closure(List.of(member), assigned);
      cycle.forEach(each -> cycles.put(each, cycle));
    }
    return cycles;
  }

  /** Adds all that the member's cycle depends on, and its runtime dependencies within it. */
  private void addFirmEdges(
      Member member,
      Map<Member, Set<Member>> cycles,
      MemberEdges dependencies,
      MemberEdges runtime) {
    Set<Member> own = Objects.requireNonNull(cycles.get(member));
    Set<Member> outside = new HashSet<>();
    for (Member each : own) {
      for (Member dependency : dependencies.from(each)) {
        if (!own.contains(dependency) && !outside.contains(dependency)) {
          outside.addAll(Objects.requireNonNull(cycles.get(dependency)));
        }
      }
    }
    outside.addAll(runtime.from(member));
    List<Member> earlier = new ArrayList<>(outside);
    earlier.sort(MemberOrder::compare);
    earlier.forEach(each -> waitsFor.add(member, each));
  }

  private static int compare(Member first, Member second) {
    int byName = first.name().compareTo(second.name());
    return byName != 0 ? byName : first.folder().compareTo(second.folder());
  }

  private void addUnlessCircular(Member member, Member earlier) {
    if (!waitsFor.from(member).contains(earlier)
        && !waitsFor.closure(List.of(earlier)).contains(member)) {
      waitsFor.add(member, earlier);
    }
  }
}
