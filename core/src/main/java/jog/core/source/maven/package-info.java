/** Reads pom.xml. */
@NullMarked
package jog.core.source.maven;

import org.jspecify.annotations.NullMarked;
