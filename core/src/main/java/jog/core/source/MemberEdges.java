package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import jog.core.source.workspace.WorkspacePackage;

/** Directed edges between members. They may form cycles. */
final class MemberEdges {
  private final Map<Member, List<Member>> targets = new LinkedHashMap<>();

  /** The edges of one relation between the packages of a workspace. */
  static MemberEdges of(List<Member> members, Function<WorkspacePackage, Set<Path>> relation) {
    Map<Path, Member> byFolder = new HashMap<>();
    members.forEach(member -> byFolder.put(member.folder(), member));
    MemberEdges edges = new MemberEdges();
    for (Member member : members) {
      for (Path folder : member.related(relation)) {
        Member target = byFolder.get(folder);
        if (target != null) {
          edges.add(member, target);
        }
      }
    }
    return edges;
  }

  void add(Member from, Member to) {
    targets.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
  }

  /** The members that one has an edge to. */
  List<Member> from(Member member) {
    return Collections.unmodifiableList(targets.getOrDefault(member, List.of()));
  }

  MemberEdges reversed() {
    MemberEdges reversed = new MemberEdges();
    targets.forEach((from, list) -> list.forEach(to -> reversed.add(to, from)));
    return reversed;
  }

  /**
   * The members and all that they lead to, each after those that it leads to. In a cycle, the
   * member visited first comes last.
   */
  Set<Member> closure(Collection<Member> members) {
    return closure(members, new HashSet<>());
  }

  /** As {@link #closure(Collection)}, without those visited before. It adds to that set. */
  Set<Member> closure(Collection<Member> members, Set<Member> visited) {
    Set<Member> ordered = new LinkedHashSet<>();
    // A stack of its own, since a chain of members can be longer than the JVM's allows.
    Deque<Member> path = new ArrayDeque<>();
    Deque<Iterator<Member>> remaining = new ArrayDeque<>();
    remaining.push(members.iterator());
    while (remaining.element().hasNext() || !path.isEmpty()) {
      if (remaining.element().hasNext()) {
        Member next = remaining.element().next();
        if (visited.add(next)) {
          path.push(next);
          remaining.push(from(next).iterator());
        }
      } else {
        remaining.pop();
        ordered.add(path.pop());
      }
    }
    return ordered;
  }
}
