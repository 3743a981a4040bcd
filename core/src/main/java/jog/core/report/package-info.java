/** Renders tasks, plans and problems as text: lists, dry runs, Markdown and JSON. */
@NullMarked
package jog.core.report;

import org.jspecify.annotations.NullMarked;
