/** Reads the tasks of Poe the Poet. */
@NullMarked
package jog.core.source.poe;

import org.jspecify.annotations.NullMarked;
