/** Runs JavaScript on QuickJS, with the global functions that scripts written for nrg expect. */
@NullMarked
package jog.app.repl.js;

import org.jspecify.annotations.NullMarked;
