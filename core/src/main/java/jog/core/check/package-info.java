/** What {@code --check} finds in a project's files. */
@NullMarked
package jog.core.check;

import org.jspecify.annotations.NullMarked;
