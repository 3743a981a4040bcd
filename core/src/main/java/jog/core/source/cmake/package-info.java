/** A CMake project's steps, presets and custom targets. */
@NullMarked
package jog.core.source.cmake;

import org.jspecify.annotations.NullMarked;
