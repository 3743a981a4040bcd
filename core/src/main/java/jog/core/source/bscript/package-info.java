/** Reads node-build-util's buildscript.config.js. */
@NullMarked
package jog.core.source.bscript;

import org.jspecify.annotations.NullMarked;
