/** Reads deno.json. */
@NullMarked
package jog.core.source.deno;

import org.jspecify.annotations.NullMarked;
