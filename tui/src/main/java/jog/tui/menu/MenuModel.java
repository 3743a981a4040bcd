package jog.tui.menu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.PastRun;
import jog.core.store.PastRuns;
import jog.core.task.Task;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Page;
import jog.tui.terminal.Transition;
import jog.tui.widget.NoticePage;
import jog.tui.widget.TextPage;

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
    boolean showsCommands,
    PastRuns history,
    DefinitionEditor editor) {
  private static final int MAX_RECENT = 3;

  /** How many of the latest names are looked up, since a task may be gone. */
  private static final int MAX_RECENT_LOOKUPS = 10;

  /** The submenus from the top down to the one that is open at first. */
  public List<MenuNode> path() {
    return MenuNode.root(project).pathTo(startName);
  }

  /** A submenu's rows. Those of the top menu start with the tasks that ran last. */
  List<MenuNode> entriesOf(MenuNode submenu) {
    List<MenuNode> entries = submenu.children();
    if (submenu.name().isEmpty() && !history.all().isEmpty()) {
      entries.addAll(0, recentTasks(submenu));
    }
    return entries;
  }

  private List<MenuNode> recentTasks(MenuNode root) {
    List<MenuNode> recent = new ArrayList<>();
    Set<List<?>> seen = new HashSet<>();
    for (PastRun run : history.all()) {
      if (recent.size() == MAX_RECENT || seen.size() == MAX_RECENT_LOOKUPS) {
        break;
      }
      LastRun command = run.command();
      // After -f or --from, the name may mean another task than it does in this menu.
      Optional<String> source = command.flagValue("--from");
      if (command.flagValue("-f").isEmpty() && seen.add(List.of(command.task(), source))) {
        root.findAsRecent(command.task(), source)
            .filter(node -> recent.stream().noneMatch(node::isSameAs))
            .ifPresent(recent::add);
      }
    }
    return recent;
  }

  public MenuModel withDryRun(boolean dryRun) {
    return new MenuModel(
        project,
        startName,
        lastRunName,
        options,
        mode.withDryRun(dryRun),
        showsCommands,
        history,
        editor);
  }

  public MenuModel withShowsCommands(boolean showsCommands) {
    return new MenuModel(
        project, startName, lastRunName, options, mode, showsCommands, history, editor);
  }

  /** Reads the files again, to open the named submenu. */
  MenuModel reload(String submenu) {
    return new MenuModel(
        project.reload().withFallbackSources(),
        submenu,
        lastRunName,
        options,
        mode,
        showsCommands,
        history,
        editor);
  }

  /** What Enter does with a task, in a word. */
  String enterVerb() {
    return mode.printsLine() ? "pick" : mode.dryRun() ? "print" : "run";
  }

  /** Plans a task. Throws a {@link RefusalException} if that is not possible. */
  public PlanDraft draft(Target target) {
    return PlanDraft.of(project, Request.of(target, options), mode);
  }

  /** Plans several tasks, to run together or in the given order. */
  public PlanDraft draft(List<MenuNode> nodes, boolean together) {
    List<Target> targets = nodes.stream().map(node -> node.target(List.of())).toList();
    return PlanDraft.of(project, new Request(Request.workOf(targets, together), options), mode);
  }

  /** Plans a task as a dry run, which succeeds even if its requirements are not met. */
  public Plan preview(Target target) {
    return withDryRun(true).draft(target).plan();
  }

  /** Copies a task's {@link CopiedText}, or shows why it has none. */
  Transition<Optional<MenuChoice>> copy(
      Supplier<Target> target, KeyEvent event, Page<Optional<MenuChoice>> page) {
    try {
      return NoticePage.copying(CopiedText.of(withDryRun(true).draft(target.get()), event), page);
    } catch (RefusalException refusal) {
      return TextPage.ofRefusal("It cannot be copied", refusal, project.host(), page);
    }
  }

  /** Whether a condition would skip the node's task now. */
  public boolean isSkipped(MenuNode node) {
    Optional<Task> task = node.task();
    if (task.isEmpty() || task.get().flow().preconditions().conditions().isEmpty()) {
      return false;
    }
    try {
      return preview(node.target(List.of())).isSkipped(project.host());
    } catch (RefusalException unplannable) {
      return false;
    }
  }
}
