/** Reads taskipy's tasks. */
@NullMarked
package jog.core.source.taskipy;

import org.jspecify.annotations.NullMarked;
