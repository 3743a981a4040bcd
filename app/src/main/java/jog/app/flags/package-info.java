/** A small parser for command-line flags. */
@NullMarked
package jog.app.flags;

import org.jspecify.annotations.NullMarked;
