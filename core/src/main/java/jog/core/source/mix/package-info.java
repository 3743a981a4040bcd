/** Mix's usual tasks, and the aliases and tasks that a project's Elixir text shows. */
@NullMarked
package jog.core.source.mix;

import org.jspecify.annotations.NullMarked;
