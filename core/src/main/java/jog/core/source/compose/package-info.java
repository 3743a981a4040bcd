/** Reads compose.yaml. */
@NullMarked
package jog.core.source.compose;

import org.jspecify.annotations.NullMarked;
