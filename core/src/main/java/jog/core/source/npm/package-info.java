/** Reads package.json scripts and workspaces, and runs the scripts as npm would. */
@NullMarked
package jog.core.source.npm;

import org.jspecify.annotations.NullMarked;
