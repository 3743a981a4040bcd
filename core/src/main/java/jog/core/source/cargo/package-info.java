/** Reads Cargo.toml. */
@NullMarked
package jog.core.source.cargo;

import org.jspecify.annotations.NullMarked;
