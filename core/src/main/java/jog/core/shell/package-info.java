/** Shell syntax: tokenizing commands, finding placeholders, and quoting values for each shell. */
@NullMarked
package jog.core.shell;

import org.jspecify.annotations.NullMarked;
