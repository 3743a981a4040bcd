package jog.core.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One process that a task starts, before answers and arguments are substituted.
 *
 * @param label the name shown for it: the task's, or a hook's
 * @param delegation present if the process is another tool that runs the task
 */
public record ProcessSpec(
    String label,
    TaskCommand command,
    RelativePath folder,
    List<EnvVar> environment,
    Role role,
    Optional<Delegation> delegation) {
  public ProcessSpec(
      String label, TaskCommand command, RelativePath folder, List<EnvVar> environment, Role role) {
    this(label, command, folder, environment, role, Optional.empty());
  }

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
    return withEnvironment(all);
  }

  public ProcessSpec withEnvironment(List<EnvVar> newEnvironment) {
    return new ProcessSpec(label, command, folder, newEnvironment, role, delegation);
  }

  public ProcessSpec asHook() {
    return new ProcessSpec(label, command, folder, environment, Role.HOOK, delegation);
  }
}
