/** Reads pdm's scripts, and offers the usual commands of a project that pdm manages. */
@NullMarked
package jog.core.source.pdm;

import org.jspecify.annotations.NullMarked;
