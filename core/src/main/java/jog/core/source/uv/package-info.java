/** Reads uv.lock. */
@NullMarked
package jog.core.source.uv;

import org.jspecify.annotations.NullMarked;
