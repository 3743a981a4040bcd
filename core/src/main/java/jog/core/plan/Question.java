package jog.core.plan;

/**
 * A variable that needs an answer.
 *
 * @param choices the command that lists its choices, for a variable with {@code choices-from}
 */
public record Question(Variable variable, Optional<Step.Run> choices) {}
