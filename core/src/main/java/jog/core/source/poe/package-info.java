/** Reads pyproject.toml. */
@NullMarked
package jog.core.source.poe;

import org.jspecify.annotations.NullMarked;
