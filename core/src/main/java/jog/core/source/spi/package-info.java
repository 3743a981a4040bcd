/** The interface that every source implements, and what several sources share. */
@NullMarked
package jog.core.source.spi;

import org.jspecify.annotations.NullMarked;
