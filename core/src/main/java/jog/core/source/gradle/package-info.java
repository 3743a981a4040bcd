/** Gradle's build scripts, read as text and never evaluated. */
@NullMarked
package jog.core.source.gradle;

import org.jspecify.annotations.NullMarked;
