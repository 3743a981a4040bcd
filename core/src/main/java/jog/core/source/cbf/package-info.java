/** jog's own files, which are cbf's format with more keys. */
@NullMarked
package jog.core.source.cbf;

import org.jspecify.annotations.NullMarked;
