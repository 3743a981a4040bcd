/** The commands behind {@code :http}, {@code :jwt} and {@code :licenses}, and their nrun flags. */
@NullMarked
package jog.app.repl.toolbox;

import org.jspecify.annotations.NullMarked;
