/** Reads the environments of tox, from its INI and TOML files. */
@NullMarked
package jog.core.source.tox;

import org.jspecify.annotations.NullMarked;
