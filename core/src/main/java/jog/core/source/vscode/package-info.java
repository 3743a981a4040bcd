/** Reads the tasks of VS Code, and runs those that do not need the editor. */
@NullMarked
package jog.core.source.vscode;

import org.jspecify.annotations.NullMarked;
