package jog.core.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An environment variable that jog sets for a command.
 *
 * @param origin where the value came from, for people
 */
public record EnvVar(String name, String value, String origin, Kind kind) {
  /** Stands for a value that is not to be seen. */
  public static final String MASK = "••••••";

  /** How a plan shows it. */
  public enum Kind {
    /** In full. */
    EXPLICIT,
    /** Only counted: every task of its source gets it. */
    IMPLICIT,
    /** Never. */
    SECRET
  }

  public static EnvVar implicit(String name, String value, String origin) {
    return new EnvVar(name, value, origin, Kind.IMPLICIT);
  }

  /** By name; of two with one name, the later counts. */
  public static Map<String, String> toMap(List<EnvVar> variables) {
    Map<String, String> values = new LinkedHashMap<>();
    for (EnvVar each : variables) {
      values.put(each.name, each.value);
    }
    return values;
  }
}
