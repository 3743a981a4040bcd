/** Cargo's usual commands, a package's binaries, and the aliases of its configuration. */
@NullMarked
package jog.core.source.cargo;

import org.jspecify.annotations.NullMarked;
