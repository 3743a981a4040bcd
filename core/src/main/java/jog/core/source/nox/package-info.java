/** Reads the sessions of a noxfile.py, as text. */
@NullMarked
package jog.core.source.nox;

import org.jspecify.annotations.NullMarked;
