/** Reads Task's Taskfile.yml. */
@NullMarked
package jog.core.source.taskfile;

import org.jspecify.annotations.NullMarked;
