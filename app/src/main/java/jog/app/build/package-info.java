/** Used while jog is built, and not shipped. */
@NullMarked
package jog.app.build;

import org.jspecify.annotations.NullMarked;
