/** What jog keeps for its user: settings, projects, aliases, saved scripts, history. */
@NullMarked
package jog.core.store;

import org.jspecify.annotations.NullMarked;
