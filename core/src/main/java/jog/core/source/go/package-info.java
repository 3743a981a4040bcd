/** Reads go.mod. */
@NullMarked
package jog.core.source.go;

import org.jspecify.annotations.NullMarked;
