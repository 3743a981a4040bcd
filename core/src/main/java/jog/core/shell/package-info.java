/** What jog knows of each shell's language: quoting, words and placeholders. */
@NullMarked
package jog.core.shell;

import org.jspecify.annotations.NullMarked;
