/** Reads noxfile.py. */
@NullMarked
package jog.core.source.nox;

import org.jspecify.annotations.NullMarked;
