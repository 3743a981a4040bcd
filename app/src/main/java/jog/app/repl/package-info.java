/** The REPL's language: lines, built-ins, aliases and variables. */
@NullMarked
package jog.app.repl;

import org.jspecify.annotations.NullMarked;
