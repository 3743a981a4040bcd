/** Reads Rakefile. */
@NullMarked
package jog.core.source.rake;

import org.jspecify.annotations.NullMarked;
