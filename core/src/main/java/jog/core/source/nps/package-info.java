/** Reads nps's package-scripts files. */
@NullMarked
package jog.core.source.nps;

import org.jspecify.annotations.NullMarked;
