package jog.core.task;

/**
 * An environment variable that jog sets for a command.
 *
 * @param origin where the value came from, for people
 */
public record EnvVar(String name, String value, String origin, Kind kind) {
  /** How a plan shows it. */
  public enum Kind {
    /** In full. */
    WRITTEN,
    /** Only counted: every task of its source gets it. */
    ROUTINE,
    /** Never. */
    SECRET
  }

  public static EnvVar routine(String name, String value, String origin) {
    return new EnvVar(name, value, origin, Kind.ROUTINE);
  }
}
