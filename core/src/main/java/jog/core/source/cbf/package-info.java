/** Reads jog's own task files, whose format is cbf's with more keys. */
@NullMarked
package jog.core.source.cbf;

import org.jspecify.annotations.NullMarked;
