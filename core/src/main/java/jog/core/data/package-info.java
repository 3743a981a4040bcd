/** YAML and JSON as one tree of text with line numbers. */
@NullMarked
package jog.core.data;

import org.jspecify.annotations.NullMarked;
