/** Makes tasks of the executables in a project's script folders. */
@NullMarked
package jog.core.source.scripts;

import org.jspecify.annotations.NullMarked;
