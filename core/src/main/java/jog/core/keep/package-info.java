/** Plans that the launcher can run again without a JVM, behind guards. */
@NullMarked
package jog.core.keep;

import org.jspecify.annotations.NullMarked;
