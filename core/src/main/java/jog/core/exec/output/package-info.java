/** Shows the output of jobs: raw, prefixed, grouped or in panes. */
@NullMarked
package jog.core.exec.output;

import org.jspecify.annotations.NullMarked;
