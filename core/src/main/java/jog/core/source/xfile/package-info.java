/** Reads the files whose one task gets every unknown name: xfile, ngsfile and those of xf. */
@NullMarked
package jog.core.source.xfile;

import org.jspecify.annotations.NullMarked;
