/** What the Maven and Gradle readers share. */
@NullMarked
package jog.core.source.jvm;

import org.jspecify.annotations.NullMarked;
