/** What the readers of Python projects share: the environment, dependencies and usual tools. */
@NullMarked
package jog.core.source.python;

import org.jspecify.annotations.NullMarked;
