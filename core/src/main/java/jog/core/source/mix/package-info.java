/** Reads mix.exs. */
@NullMarked
package jog.core.source.mix;

import org.jspecify.annotations.NullMarked;
