package jog.core.plan;

import java.util.Optional;
import jog.core.task.Variable;

/**
 * A variable that needs an answer.
 *
 * @param key what the answer goes by: the variable's name, with its task's where several tasks ask
 * @param choicesCommand the command that lists its choices, for a variable with {@code
 *     choices-from}
 */
public record Question(String key, Variable variable, Optional<Step.Run> choicesCommand) {}
