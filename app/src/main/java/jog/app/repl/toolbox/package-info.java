/** The built-ins :http, :jwt and :licenses. */
@NullMarked
package jog.app.repl.toolbox;

import org.jspecify.annotations.NullMarked;
