/** Other tools' command lines, translated into jog's commands. */
@NullMarked
package jog.app.dialect;

import org.jspecify.annotations.NullMarked;
