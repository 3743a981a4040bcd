/** Discovery, and one small reader for each kind of file. */
@NullMarked
package jog.core.source;

import org.jspecify.annotations.NullMarked;
