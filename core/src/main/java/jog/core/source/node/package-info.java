/** Calls Node for the sources that are JavaScript modules. */
@NullMarked
package jog.core.source.node;

import org.jspecify.annotations.NullMarked;
