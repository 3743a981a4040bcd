/** What the sources that are JavaScript modules share. */
@NullMarked
package jog.core.source.node;

import org.jspecify.annotations.NullMarked;
