/** Reads the scripts in .nrun.json, and applies its settings to package.json. */
@NullMarked
package jog.core.source.nrun;

import org.jspecify.annotations.NullMarked;
