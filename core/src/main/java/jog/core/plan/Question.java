package jog.core.plan;

import java.util.Optional;
import jog.core.task.Variable;

/**
 * A variable that needs an answer.
 *
 * @param choices the command that lists its choices, for a variable with {@code choices-from}
 */
public record Question(Variable variable, Optional<Step.Run> choices) {}
