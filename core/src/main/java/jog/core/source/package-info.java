/** Finds and loads a project's task files and members. Each kind of file has a subpackage. */
@NullMarked
package jog.core.source;

import org.jspecify.annotations.NullMarked;
