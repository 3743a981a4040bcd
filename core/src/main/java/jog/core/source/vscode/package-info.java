/** Reads .vscode/tasks.json. */
@NullMarked
package jog.core.source.vscode;

import org.jspecify.annotations.NullMarked;
