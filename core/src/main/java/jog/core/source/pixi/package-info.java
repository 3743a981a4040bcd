/** Reads the tasks of a pixi workspace, from pixi.toml or pyproject.toml. */
@NullMarked
package jog.core.source.pixi;

import org.jspecify.annotations.NullMarked;
