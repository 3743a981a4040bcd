package jog.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.store.PastRuns;
import jog.core.testing.TestProject;
import jog.tui.menu.DefinitionEditor;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;

/** Creates the drafts and menus that screens start from, and reads their results. */
public final class Drafts {
  public static final PlanDraft.Mode RUN = new PlanDraft.Mode(false, false);
  public static final PlanDraft.Mode DRY_RUN = new PlanDraft.Mode(true, false);

  private Drafts() {}

  public static PlanDraft of(TestProject files, String task, PlanDraft.Mode mode) {
    Project project = files.load();
    Target target = new Target(TestProject.task(project, task), List.of());
    return PlanDraft.of(project, Request.of(target, PlanOptions.DEFAULT), mode);
  }

  public static MenuModel menu(TestProject files) {
    return menu(files, "", "");
  }

  public static MenuModel menu(TestProject files, String startName, String lastRunName) {
    return menu(
        files,
        startName,
        lastRunName,
        location -> {
          throw new AssertionError("unexpected editor");
        });
  }

  public static MenuModel menu(TestProject files, DefinitionEditor editor) {
    return menu(files, "", "", editor);
  }

  private static MenuModel menu(
      TestProject files, String startName, String lastRunName, DefinitionEditor editor) {
    return new MenuModel(
        files.load(),
        startName,
        lastRunName,
        PlanOptions.DEFAULT,
        RUN,
        false,
        PastRuns.read(files.host(), files.root()),
        editor);
  }

  /** The command lines that a completed draft would run. */
  public static List<String> commands(Optional<PlanDraft> result) {
    assertThat(result).hasValueSatisfying(draft -> assertThat(draft.isComplete()).isTrue());
    return result.orElseThrow().plan().step().runs().stream()
        .flatMap(run -> run.lines().stream())
        .toList();
  }

  public static Map<String, String> answers(Optional<PlanDraft> result) {
    return result.orElseThrow().request().options().answers();
  }

  /** The draft that was picked in a menu; empty if the menu was cancelled. */
  public static Optional<PlanDraft> picked(Optional<MenuChoice> choice) {
    return choice.map(run -> ((MenuChoice.Run) run).draft());
  }
}
