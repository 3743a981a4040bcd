/** Reads scripts. */
@NullMarked
package jog.core.source.scripts;

import org.jspecify.annotations.NullMarked;
