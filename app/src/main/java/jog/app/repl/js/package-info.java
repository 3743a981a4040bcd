/** The REPL's JavaScript, with the functions that nrg's scripts call. */
@NullMarked
package jog.app.repl.js;

import org.jspecify.annotations.NullMarked;
