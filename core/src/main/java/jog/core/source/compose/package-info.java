/** Docker Compose's usual commands, and one for each service. */
@NullMarked
package jog.core.source.compose;

import org.jspecify.annotations.NullMarked;
