/** Questions and confirmations. */
@NullMarked
package jog.tui.prompt;

import org.jspecify.annotations.NullMarked;
