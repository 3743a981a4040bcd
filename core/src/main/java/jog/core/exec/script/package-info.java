/** Writes a plan as a shell script for the launcher. */
@NullMarked
package jog.core.exec.script;

import org.jspecify.annotations.NullMarked;
