/** jog's own command line: its flags, the commands that they select, and their handlers. */
@NullMarked
package jog.app.cli;

import org.jspecify.annotations.NullMarked;
