/** The REPL's language, with no terminal. */
@NullMarked
package jog.core.session;

import org.jspecify.annotations.NullMarked;
