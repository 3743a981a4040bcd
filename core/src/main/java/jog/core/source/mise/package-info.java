/** Reads mise.toml. */
@NullMarked
package jog.core.source.mise;

import org.jspecify.annotations.NullMarked;
