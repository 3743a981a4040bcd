package jog.tui.prompt;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The marked choices of a multiple question, in the order in which they were marked. */
record Marks(List<String> choices) {
  static final Marks NONE = new Marks(List.of());

  Marks with(List<String> added) {
    Set<String> marked = new LinkedHashSet<>(choices);
    marked.addAll(added);
    return new Marks(List.copyOf(marked));
  }

  /** Marks these, or unmarks them if all of them are marked. */
  Marks toggled(List<String> toggled) {
    Set<String> marked = new LinkedHashSet<>(choices);
    if (!marked.containsAll(toggled)) {
      return with(toggled);
    }
    toggled.forEach(marked::remove);
    return new Marks(List.copyOf(marked));
  }
}
