/** Reads pyproject.toml. */
@NullMarked
package jog.core.source.pdm;

import org.jspecify.annotations.NullMarked;
