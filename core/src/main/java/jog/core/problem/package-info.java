/** What can be wrong, as data: where, why and the likely fix. */
@NullMarked
package jog.core.problem;

import org.jspecify.annotations.NullMarked;
