/** Turns a request and its answers into the plan that is shown or run. */
@NullMarked
package jog.core.plan;

import org.jspecify.annotations.NullMarked;
