package jog.tui.menu;

import jog.core.problem.Location;

/** Opens the user's editor. */
public interface DefinitionEditor {
  /** Returns the editor's exit status. Throws a {@link RefusalException} if it cannot start. */
  int open(Location location);
}
