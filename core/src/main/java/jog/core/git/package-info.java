/** Reads git's ignore rules and the configuration that they depend on, without running git. */
@NullMarked
package jog.core.git;

import org.jspecify.annotations.NullMarked;
