/** Reads build.gradle. */
@NullMarked
package jog.core.source.gradle;

import org.jspecify.annotations.NullMarked;
