/** Reads tox.ini. */
@NullMarked
package jog.core.source.tox;

import org.jspecify.annotations.NullMarked;
