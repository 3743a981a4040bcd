/**
 * Each package manager's rules for the members of a workspace and the dependencies between them.
 */
@NullMarked
package jog.core.source.workspace;

import org.jspecify.annotations.NullMarked;
