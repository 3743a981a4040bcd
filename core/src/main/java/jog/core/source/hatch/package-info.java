/** Reads pyproject.toml. */
@NullMarked
package jog.core.source.hatch;

import org.jspecify.annotations.NullMarked;
