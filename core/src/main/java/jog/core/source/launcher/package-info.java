/** Launchers, which take any arguments: xfile, ngsfile and xf's rules. */
@NullMarked
package jog.core.source.launcher;

import org.jspecify.annotations.NullMarked;
