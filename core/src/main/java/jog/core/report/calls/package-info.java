/** Finds which tasks a task needs and calls, for display. What is uncertain stays unresolved. */
@NullMarked
package jog.core.report.calls;

import org.jspecify.annotations.NullMarked;
