/** Reads justfiles. */
@NullMarked
package jog.core.source.just;

import org.jspecify.annotations.NullMarked;
