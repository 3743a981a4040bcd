/** Access to files, environment variables and the operating system, recorded for the plan cache. */
@NullMarked
package jog.core.host;

import org.jspecify.annotations.NullMarked;
