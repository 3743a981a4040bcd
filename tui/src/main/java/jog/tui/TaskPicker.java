package jog.tui;

import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.tui.menu.MenuModel;

/** Lets the user pick what to run. */
public interface TaskPicker {
  /** Shows the menu, then asks the picked tasks' questions; empty if the user cancels. */
  Optional<PlanDraft> pick(MenuModel model);
}
