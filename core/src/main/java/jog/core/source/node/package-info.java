/** Sources that are JavaScript, evaluated by the project's own Node. */
@NullMarked
package jog.core.source.node;

import org.jspecify.annotations.NullMarked;
