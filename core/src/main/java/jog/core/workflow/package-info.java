/**
 * The path of a run without its questions: select, plan, execute. The Java API needs only this
 * part.
 */
@NullMarked
package jog.core.workflow;

import org.jspecify.annotations.NullMarked;
