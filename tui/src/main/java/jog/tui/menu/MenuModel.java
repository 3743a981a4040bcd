package jog.tui.menu;

import java.util.List;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.problem.RefusalException;
import jog.core.source.Project;

/**
 * What a menu offers.
 *
 * @param startName the name of the submenu that is open at first; empty for the top
 * @param lastRunName the name of the task that ran last, to be selected at first
 * @param showsCommands whether commands stand beside descriptions
 */
public record MenuModel(
    Project project,
    String startName,
    String lastRunName,
    PlanOptions options,
    PlanDraft.Mode mode,
    boolean showsCommands) {
  /** The submenus from the top down to the one that is open at first. */
  public List<MenuNode> path() {
    return MenuNode.root(project).pathTo(startName);
  }

  public MenuModel withDryRun(boolean wanted) {
    return new MenuModel(
        project,
        startName,
        lastRunName,
        options,
        new PlanDraft.Mode(wanted, mode.assumeYes()),
        showsCommands);
  }

  public MenuModel withCommands(boolean wanted) {
    return new MenuModel(project, startName, lastRunName, options, mode, wanted);
  }

  /** Throws a {@link RefusalException} if the place's task cannot be planned. */
  public PlanDraft draft(MenuNode node) {
    return PlanDraft.of(project, Request.of(node.target(), options), mode);
  }

  public PlanDraft draft(List<MenuNode> places, boolean together) {
    return PlanDraft.of(
        project,
        new Request(
            Request.workOf(places.stream().map(MenuNode::target).toList(), together), options),
        mode);
  }

  /** The plan, also where the task could not run as things are. */
  public Plan preview(MenuNode node) {
    return withDryRun(true).draft(node).plan();
  }

  /** Whether a condition would skip the place's task now. */
  public boolean isSkipped(MenuNode node) {
    if (node.task().map(task -> task.flow().preconditions().conditions().isEmpty()).orElse(true)) {
      return false;
    }
    try {
      return preview(node).isSkipped(project.host());
    } catch (RefusalException unplannable) {
      return false;
    }
  }
}
