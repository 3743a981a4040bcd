/** The interactive path of a run: it adds menus, questions and panes to the core's workflow. */
@NullMarked
package jog.app.workflow;

import org.jspecify.annotations.NullMarked;
