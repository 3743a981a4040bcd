/** Reads the tasks in the config files and task folders of mise. */
@NullMarked
package jog.core.source.mise;

import org.jspecify.annotations.NullMarked;
