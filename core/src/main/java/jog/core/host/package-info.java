/** The one door to files, the environment and the operating system. */
@NullMarked
package jog.core.host;

import org.jspecify.annotations.NullMarked;
