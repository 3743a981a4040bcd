/** Reads CMakeLists.txt. */
@NullMarked
package jog.core.source.cmake;

import org.jspecify.annotations.NullMarked;
