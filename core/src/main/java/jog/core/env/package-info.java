/** Finds and parses {@code .env} files, and expands the variables in them. */
@NullMarked
package jog.core.env;

import org.jspecify.annotations.NullMarked;
