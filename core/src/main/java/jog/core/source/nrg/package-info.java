/** Reads nrg's script folders and its configured commands. */
@NullMarked
package jog.core.source.nrg;

import org.jspecify.annotations.NullMarked;
