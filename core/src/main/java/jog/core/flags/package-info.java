/** Reads flags, for jog's command line, other tools' and the REPL's built-ins. */
@NullMarked
package jog.core.flags;

import org.jspecify.annotations.NullMarked;
