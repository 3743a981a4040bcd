/** Errors and warnings as data, each with a location, a cause and a likely fix. */
@NullMarked
package jog.core.problem;

import org.jspecify.annotations.NullMarked;
