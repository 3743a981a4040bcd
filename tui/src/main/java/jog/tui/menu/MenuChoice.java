package jog.tui.menu;

import jog.core.plan.PlanDraft;
import jog.core.store.LastRun;

/** What the user has chosen in the menu. */
public sealed interface MenuChoice {
  /** Tasks, with their questions answered. */
  record Run(PlanDraft draft) implements MenuChoice {}

  /** A command line of the history. */
  record Repeat(LastRun command, boolean dryRun) implements MenuChoice {}
}
