/** Finds which tasks a task needs and calls, for display. What is in doubt stays unresolved. */
@NullMarked
package jog.core.report.calls;

import org.jspecify.annotations.NullMarked;
