package jog.core.source.vscode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tasks of one file and their dependencies. No method recurses, as a chain may be long. */
final class VsCodeGraph {
  private final Map<String, VsCodeEntry> byLabel;
  private final Map<String, VsCodeEntry> byImpliedLabel = new HashMap<>();
  private final Map<String, List<VsCodeEntry>> dependents = new HashMap<>();
  private final Map<String, Integer> parallelUses = new HashMap<>();

  /** Adds the npm tasks that the entries depend on and the file does not have. */
  VsCodeGraph(Map<String, VsCodeEntry> entries) {
    byLabel = new LinkedHashMap<>(entries);
    for (VsCodeEntry entry : entries.values()) {
      byImpliedLabel.putIfAbsent(VsCodeEntry.impliedLabel(entry.node()), entry);
    }
    for (VsCodeEntry entry : entries.values()) {
      for (String label : entry.dependencies()) {
        if (find(label).isEmpty()) {
          VsCodeEntry.detected(label, entry.location())
              .ifPresent(detected -> byLabel.put(label, detected));
        }
      }
      int parallel = entry.hasParallelDependencies() ? 1 : 0;
      for (VsCodeEntry dependency : dependenciesOf(entry)) {
        dependents.computeIfAbsent(dependency.label(), unused -> new ArrayList<>()).add(entry);
        parallelUses.merge(dependency.label(), parallel, Integer::sum);
      }
    }
  }

  Collection<VsCodeEntry> entries() {
    return byLabel.values();
  }

  Optional<VsCodeEntry> find(String label) {
    return Optional.ofNullable(byLabel.getOrDefault(label, byImpliedLabel.get(label)));
  }

  List<VsCodeEntry> dependenciesOf(VsCodeEntry entry) {
    return entry.dependencies().stream().flatMap(label -> find(label).stream()).toList();
  }

  /** Whether one run may reach a parallel dependency of this task in another parallel list too. */
  boolean mayShare(VsCodeEntry entry, VsCodeEntry dependency) {
    return dependents.containsKey(entry.label())
        && parallelUses.getOrDefault(dependency.label(), 0) > 1;
  }

  /** Maps these labels, and those of all tasks that depend on one, to the one that they reach. */
  Map<String, String> reaching(Collection<String> labels) {
    Map<String, String> reached = new HashMap<>();
    labels.forEach(label -> reached.put(label, label));
    Deque<String> pending = new ArrayDeque<>(labels);
    while (!pending.isEmpty()) {
      String label = pending.removeFirst();
      for (VsCodeEntry dependent : dependents.getOrDefault(label, List.of())) {
        if (reached.putIfAbsent(dependent.label(), reached.get(label)) == null) {
          pending.add(dependent.label());
        }
      }
    }
    return reached;
  }
}
