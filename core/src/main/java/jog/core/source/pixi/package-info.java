/** Reads pixi.toml. */
@NullMarked
package jog.core.source.pixi;

import org.jspecify.annotations.NullMarked;
