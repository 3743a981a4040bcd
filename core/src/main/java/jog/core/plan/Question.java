package jog.core.plan;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.task.Variable;

/**
 * A variable that needs an answer.
 *
 * @param key the key of its answer: {@code NAME} for the only task named, else {@code TASK.NAME}
 * @param choicesCommand the command that lists its choices, for a variable with {@code
 *     choices-from}
 * @param pathBase the folder from which a relative answer is read, for a variable of type path
 */
public record Question(
    String key, Variable variable, Optional<Step.Run> choicesCommand, Optional<Path> pathBase) {}
