package jog.core.task;

import java.util.ArrayList;
import java.util.List;

/**
 * One process that a task starts, before answers and arguments are substituted.
 *
 * @param label the name shown for it: the task's, or a hook's
 */
public record ProcessSpec(
    String label, TaskCommand command, RelativePath folder, List<EnvVar> environment, Role role) {
  /** What is substituted into the command. */
  public enum Role {
    /** Nothing. */
    HOOK,
    /** The arguments, appended at the end. */
    MAIN,
    /** Answers, and the arguments: at {@code {{args}}}, or else at the end. */
    TEMPLATE
  }

  /** Adds environment variables, over which its own take precedence. */
  public ProcessSpec withBaseEnv(List<EnvVar> base) {
    List<EnvVar> all = new ArrayList<>(base);
    all.addAll(environment);
    return new ProcessSpec(label, command, folder, all, role);
  }

  public ProcessSpec asHook() {
    return new ProcessSpec(label, command, folder, environment, Role.HOOK);
  }
}
