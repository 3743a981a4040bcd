/** package.json scripts, run as npm runs them. */
@NullMarked
package jog.core.source.npm;

import org.jspecify.annotations.NullMarked;
