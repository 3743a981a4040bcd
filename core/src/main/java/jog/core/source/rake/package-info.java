/** Reads Rakefiles as text. rake runs their tasks. */
@NullMarked
package jog.core.source.rake;

import org.jspecify.annotations.NullMarked;
