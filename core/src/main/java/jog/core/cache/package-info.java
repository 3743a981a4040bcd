/** Cached plans, which the launcher runs with no JVM. */
@NullMarked
package jog.core.cache;

import org.jspecify.annotations.NullMarked;
