/** The REPL: its session, the interpreter of its lines, and its built-in commands. */
@NullMarked
package jog.app.repl;

import org.jspecify.annotations.NullMarked;
