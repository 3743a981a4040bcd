/**
 * The user's stored data: settings, projects, aliases, saved scripts, trusted sources and history.
 */
@NullMarked
package jog.core.store;

import org.jspecify.annotations.NullMarked;
