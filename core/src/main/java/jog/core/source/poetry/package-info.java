/** Offers the usual commands of a project that poetry manages. */
@NullMarked
package jog.core.source.poetry;

import org.jspecify.annotations.NullMarked;
