/** Reads composer.json. */
@NullMarked
package jog.core.source.composer;

import org.jspecify.annotations.NullMarked;
