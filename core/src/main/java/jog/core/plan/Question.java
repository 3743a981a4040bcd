package jog.core.plan;

import java.util.Optional;
import jog.core.task.Variable;

/**
 * A variable that needs an answer.
 *
 * @param key the key of its answer: {@code NAME} for the only task named, else {@code TASK.NAME}
 * @param choicesCommand the command that lists its choices, for a variable with {@code
 *     choices-from}
 */
public record Question(String key, Variable variable, Optional<Step.Run> choicesCommand) {}
