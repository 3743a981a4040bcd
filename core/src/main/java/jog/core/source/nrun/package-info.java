/** nrun's settings and scripts. */
@NullMarked
package jog.core.source.nrun;

import org.jspecify.annotations.NullMarked;
