/** Offers the usual commands of a Python project that names no environment manager. */
@NullMarked
package jog.core.source.pip;

import org.jspecify.annotations.NullMarked;
