/** The task tree, and how typed names resolve to tasks. */
@NullMarked
package jog.core.task;

import org.jspecify.annotations.NullMarked;
