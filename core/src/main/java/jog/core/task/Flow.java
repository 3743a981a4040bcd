package jog.core.task;

/**
 * What surrounds a task's own command.
 *
 * @param confirm a question to agree to first, or empty
 */
public record Flow(String confirm) {
  public static final Flow NONE = new Flow("");
}
