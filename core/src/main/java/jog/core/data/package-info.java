/** Reads YAML and JSON into one kind of tree, with source locations, and writes JSON. */
@NullMarked
package jog.core.data;

import org.jspecify.annotations.NullMarked;
