package jog.core.task;

import java.util.List;
import java.util.Optional;

/**
 * The terms on which a task runs.
 *
 * @param requires the environment variables that must be set
 */
public record Terms(List<Condition> conditions, List<String> requires, Optional<Dotenv> dotenv) {
  public static final Terms NONE = new Terms(List.of(), List.of(), Optional.empty());
}
