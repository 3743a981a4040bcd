package jog.core.report.calls;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One task's use of another.
 *
 * @param label the reference as it is written
 * @param callee null for a prerequisite that is no task, or that jog cannot be sure of
 * @param arguments what the tool appends to the callee's command, as shell text
 */
public record Call(Relation relation, String label, @Nullable Callee callee, String arguments) {
  /** Why the other task runs. */
  public enum Relation {
    NEEDS,
    HOOK,
    CALLS,
    SERIES,
    PARALLEL,
    /** After the body, as with just's {@code &&}. */
    THEN,
    FINALLY;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Call(Relation relation, String label, @Nullable Callee callee) {
    this(relation, label, callee, "");
  }

  static Call to(Callee callee) {
    return new Call(Relation.CALLS, callee.task().name(), callee);
  }
}
