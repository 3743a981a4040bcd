/** What is asked of a person before a plan can run. */
@NullMarked
package jog.core.ask;

import org.jspecify.annotations.NullMarked;
