/** jog's own command line. */
@NullMarked
package jog.app.cli;

import org.jspecify.annotations.NullMarked;
