/** Reads Procfile. */
@NullMarked
package jog.core.source.procfile;

import org.jspecify.annotations.NullMarked;
