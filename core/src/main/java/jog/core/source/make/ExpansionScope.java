package jog.core.source.make;

import org.jspecify.annotations.Nullable;

/**
 * Which variables a text sees.
 *
 * @param time how many assignments count; fewer than all for a value that is computed late
 * @param binding the innermost variable of a {@code call}, {@code foreach} or {@code let}
 */
record ExpansionScope(int time, @Nullable Binding binding) {
  /** The global variables as they are now. */
  static final ExpansionScope GLOBAL = new ExpansionScope(Integer.MAX_VALUE, null);

  /** A local variable, and those around it. */
  record Binding(String name, String value, @Nullable Binding outer) {}

  ExpansionScope with(String name, String value) {
    return new ExpansionScope(time, new Binding(name, value, binding));
  }

  ExpansionScope at(int earlierTime) {
    return new ExpansionScope(earlierTime, binding);
  }

  @Nullable String local(String name) {
    for (Binding each = binding; each != null; each = each.outer) {
      if (each.name.equals(name)) {
        return each.value;
      }
    }
    return null;
  }
}
