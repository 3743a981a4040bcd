/** Reads Makefiles. */
@NullMarked
package jog.core.source.make;

import org.jspecify.annotations.NullMarked;
