package jog.core.env;

import jog.core.problem.Location;

/**
 * A variable as a file gives it.
 *
 * @param literal whether {@code $} in it is plain, as inside single quotes
 */
public record Assignment(String name, String text, boolean literal, Location location) {}
