/** Reads hatch's scripts, and offers the usual commands of a project that hatch manages. */
@NullMarked
package jog.core.source.hatch;

import org.jspecify.annotations.NullMarked;
