package jog.core.task;

import java.util.ArrayList;
import java.util.List;

/**
 * One process that a task starts, before answers and arguments are put in.
 *
 * @param label the name shown for it: the task's, or a hook's
 */
public record ProcessSpec(
    String label, TaskCommand command, RelativePath folder, List<EnvVar> environment, Role role) {
  /** What may be put into a call. */
  public enum Role {
    /** Nothing. */
    HOOK,
    /** Arguments, at the end. */
    MAIN,
    /** Answers, and arguments where {@code {{args}}} stands or else at the end. */
    TEMPLATE
  }

  /** With variables below its own. */
  public ProcessSpec withBaseEnv(List<EnvVar> lower) {
    List<EnvVar> all = new ArrayList<>(lower);
    all.addAll(environment);
    return new ProcessSpec(label, command, folder, all, role);
  }

  public ProcessSpec asHook() {
    return new ProcessSpec(label, command, folder, environment, Role.HOOK);
  }
}
