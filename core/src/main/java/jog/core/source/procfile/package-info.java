/** Reads Procfiles, and gives each process the environment that foreman would. */
@NullMarked
package jog.core.source.procfile;

import org.jspecify.annotations.NullMarked;
