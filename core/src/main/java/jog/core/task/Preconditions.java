package jog.core.task;

import java.util.List;
import java.util.Optional;

/**
 * What must hold, or be loaded, before a task runs.
 *
 * @param requiredEnv the environment variables that must be set
 */
public record Preconditions(
    List<Condition> conditions, List<String> requiredEnv, Optional<DotenvSetting> dotenv) {
  public static final Preconditions NONE =
      new Preconditions(List.of(), List.of(), Optional.empty());
}
