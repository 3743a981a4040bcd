package jog.tui.menu;

import jog.core.problem.Location;

/** Opens the user's editor. */
public interface DefinitionEditor {
  /** Returns once the editor has ended. Throws a {@link RefusalException} if it fails. */
  void open(Location location);
}
