/** nrg's scripts. */
@NullMarked
package jog.core.source.nrg;

import org.jspecify.annotations.NullMarked;
