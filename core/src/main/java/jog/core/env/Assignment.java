package jog.core.env;

import jog.core.problem.Location;

/**
 * One definition of a variable in a file, before expansion.
 *
 * @param literal whether the text is exempt from expansion, as it is inside single quotes
 */
public record Assignment(String name, String text, boolean literal, Location location) {}
