/** Offers the usual commands of a project that uv manages. */
@NullMarked
package jog.core.source.uv;

import org.jspecify.annotations.NullMarked;
