package jog.tui;

import java.util.Optional;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;

/** Lets the user pick what to run. */
public interface TaskPicker {
  /** Shows the menu, then asks the picked tasks' questions; empty if the user cancels. */
  Optional<MenuChoice> pick(MenuModel model);

  /** Shows the project's runs; empty if the user cancels. */
  Optional<MenuChoice> pickPastRun(MenuModel model);
}
