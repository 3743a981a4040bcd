package jog.core.source.make;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import org.jspecify.annotations.Nullable;

/** The targets of a Makefile and of the files that it includes, in the order of their rules. */
final class RuleDatabase {
  private record Branch(String directive, Set<MakeTarget> defined) {}

  private final Map<String, MakeTarget> targets = new LinkedHashMap<>();
  private final Deque<Branch> uncertainBranches = new ArrayDeque<>();

  /** Names, some with unknown parts, that are targets if a variable is given another value. */
  private final Set<String> alternativeNames = new HashSet<>();

  private boolean hasUnknownTargets;

  Collection<MakeTarget> targets() {
    return targets.values();
  }

  @Nullable MakeTarget target(String name) {
    return targets.get(name);
  }

  void addRule(String name, MakeRule rule, boolean isSpelledOut) {
    MakeTarget target = define(name, rule.location());
    if (!target.hasRule()) {
      // A list after .PHONY does not decide the order.
      targets.remove(name);
      targets.put(name, target);
    }
    target.addRule(rule, isSpelledOut);
  }

  void addPhony(String name, Location location) {
    define(name, location).markPhony();
  }

  private MakeTarget define(String name, Location location) {
    MakeTarget target = targets.get(name);
    if (target == null) {
      target = new MakeTarget(name, location);
      targets.put(name, target);
      Limits.checkCount(targets.keySet(), "targets", location);
    }
    markDefined(target);
    return target;
  }

  /** Notes that make has the target if it reads the current line. */
  void markDefined(MakeTarget target) {
    if (uncertainBranches.isEmpty()) {
      target.markCertain();
    } else {
      uncertainBranches.getFirst().defined.add(target);
    }
  }

  void beginBranch(String directive) {
    uncertainBranches.push(new Branch(directive, new HashSet<>()));
  }

  /** Returns the targets that the branch is sure to define. */
  Set<MakeTarget> endBranch() {
    return uncertainBranches.pop().defined;
  }

  /** The innermost directive whose test is unknown; empty for none. */
  String currentCondition() {
    return uncertainBranches.isEmpty() ? "" : uncertainBranches.getFirst().directive;
  }

  void addAlternativeName(String name) {
    if (UnknownText.isEmpty(name) != UnknownText.Truth.NO) {
      return;
    } else if (alternativeNames.size() < Limits.MAX_TASKS) {
      alternativeNames.add(name);
    } else {
      hasUnknownTargets = true;
    }
  }

  /** Whether a {@code NAME=value} word or another environment might make the name a target. */
  boolean isAlternativeName(String name) {
    for (String alternative : alternativeNames) {
      if (UnknownText.areEqual(alternative, name) != UnknownText.Truth.NO) {
        return true;
      }
    }
    return false;
  }

  void markUnknownTargets() {
    hasUnknownTargets = true;
  }

  boolean hasUnknownTargets() {
    return hasUnknownTargets;
  }
}
