/** Reads xfile, ngsfile and the files that xf's rules match, each of which is a catch-all task. */
@NullMarked
package jog.core.source.xfile;

import org.jspecify.annotations.NullMarked;
