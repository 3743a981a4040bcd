/** Reads poetry.lock. */
@NullMarked
package jog.core.source.poetry;

import org.jspecify.annotations.NullMarked;
