/** Notices changes to a project's files. */
@NullMarked
package jog.core.watch;

import org.jspecify.annotations.NullMarked;
