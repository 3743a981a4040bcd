package jog.core.source.gradle;

import java.util.List;
import jog.core.problem.Location;

/**
 * A task that a script registers.
 *
 * @param isHelper whether it has no description or group, and the script uses it elsewhere
 * @param body the first lines of its block
 */
record RegisteredTask(
    String name,
    String description,
    boolean isHelper,
    List<String> prerequisites,
    List<String> body,
    Location location) {}
