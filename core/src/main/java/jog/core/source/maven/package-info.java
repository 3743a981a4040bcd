/** Maven's phases, and the goals of the plugins that a pom.xml names. */
@NullMarked
package jog.core.source.maven;

import org.jspecify.annotations.NullMarked;
