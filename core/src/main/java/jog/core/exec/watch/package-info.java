/** Runs a plan again when files change. */
@NullMarked
package jog.core.exec.watch;

import org.jspecify.annotations.NullMarked;
