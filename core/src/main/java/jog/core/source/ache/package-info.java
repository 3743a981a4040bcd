/** Reads ache's JavaScript task files. */
@NullMarked
package jog.core.source.ache;

import org.jspecify.annotations.NullMarked;
