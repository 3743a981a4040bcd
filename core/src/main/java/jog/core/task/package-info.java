/** The task tree, and how typed names find tasks. */
@NullMarked
package jog.core.task;

import org.jspecify.annotations.NullMarked;
