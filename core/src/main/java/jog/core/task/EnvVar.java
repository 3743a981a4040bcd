package jog.core.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.store.SecretArguments;

/**
 * An environment variable that jog sets for a command.
 *
 * @param origin where the value came from, for display
 */
public record EnvVar(String name, String value, String origin, Kind kind) {
  /** Shown in place of a value that must stay hidden. */
  public static final String MASK = SecretArguments.MASK;

  /** How a plan displays the variable. */
  public enum Kind {
    /** Shown with its value. */
    EXPLICIT,
    /** Only counted, because every task of its source gets it. */
    IMPLICIT,
    /** Its value is never shown. */
    SECRET
  }

  public static EnvVar implicit(String name, String value, String origin) {
    return new EnvVar(name, value, origin, Kind.IMPLICIT);
  }

  /** The values by name. A later variable overrides an earlier one of the same name. */
  public static Map<String, String> toMap(List<EnvVar> variables) {
    Map<String, String> values = new LinkedHashMap<>();
    for (EnvVar variable : variables) {
      values.put(variable.name, variable.value);
    }
    return values;
  }
}
