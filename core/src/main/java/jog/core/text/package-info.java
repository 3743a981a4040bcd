/** Styled lines of text, safe to send to a terminal, and the streams that they go to. */
@NullMarked
package jog.core.text;

import org.jspecify.annotations.NullMarked;
