/** nrg's JavaScript, on Rhino. */
@NullMarked
package jog.core.session.js;

import org.jspecify.annotations.NullMarked;
