/** What a reader for one kind of file implements and builds on. */
@NullMarked
package jog.core.source.spi;

import org.jspecify.annotations.NullMarked;
