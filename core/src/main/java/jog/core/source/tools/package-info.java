/** Files that are read as text and run by their own tool. */
@NullMarked
package jog.core.source.tools;

import org.jspecify.annotations.NullMarked;
