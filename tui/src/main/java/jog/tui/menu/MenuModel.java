package jog.tui.menu;

import java.util.List;
import java.util.Optional;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.Task;

/**
 * The project that a menu shows, and the options with which it plans the picked tasks.
 *
 * @param startName the name of the submenu that is open at first; empty for the top
 * @param lastRunName the name of the task that ran last, to be selected at first
 * @param showsCommands whether commands are shown beside descriptions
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

  public MenuModel withDryRun(boolean dryRun) {
    return new MenuModel(
        project,
        startName,
        lastRunName,
        options,
        new PlanDraft.Mode(dryRun, mode.assumeYes()),
        showsCommands);
  }

  public MenuModel withShowsCommands(boolean showsCommands) {
    return new MenuModel(project, startName, lastRunName, options, mode, showsCommands);
  }

  /** Plans the node's task. Throws a {@link RefusalException} if that is not possible. */
  public PlanDraft draft(MenuNode node) {
    return PlanDraft.of(project, Request.of(node.target(), options), mode);
  }

  /** Plans several tasks, to run together or in the given order. */
  public PlanDraft draft(List<MenuNode> nodes, boolean together) {
    return PlanDraft.of(
        project,
        new Request(
            Request.workOf(nodes.stream().map(MenuNode::target).toList(), together), options),
        mode);
  }

  /** Plans the node's task as a dry run, which succeeds even if its requirements are not met. */
  public Plan preview(MenuNode node) {
    return withDryRun(true).draft(node).plan();
  }

  /** Whether a condition would skip the node's task now. */
  public boolean isSkipped(MenuNode node) {
    Optional<Task> task = node.task();
    if (task.isEmpty() || task.get().flow().preconditions().conditions().isEmpty()) {
      return false;
    }
    try {
      return preview(node).isSkipped(project.host());
    } catch (RefusalException unplannable) {
      return false;
    }
  }
}
