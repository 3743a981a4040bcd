/** Carries out a plan: as a script for the launcher, or as supervised processes. */
@NullMarked
package jog.core.run;

import org.jspecify.annotations.NullMarked;
