/** Reads pyproject.toml. */
@NullMarked
package jog.core.source.taskipy;

import org.jspecify.annotations.NullMarked;
