/** The usual commands of a Go module or workspace, and its main packages. */
@NullMarked
package jog.core.source.go;

import org.jspecify.annotations.NullMarked;
