package jog.app.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.plan.PlanDraft;
import jog.core.source.Project;
import jog.tui.LineEditor;
import jog.tui.PaneViewer;
import jog.tui.Prompter;
import jog.tui.TaskPicker;
import jog.tui.UserInterface;
import jog.tui.editor.LineHandler;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;

/** A user who cancels every menu and question. It records the menus that were opened. */
final class FakeUserInterface implements TaskPicker, Prompter, PaneViewer, LineEditor {
  static final int ROWS = 31;

  final List<MenuModel> menus = new ArrayList<>();

  UserInterface asUserInterface() {
    return new UserInterface(this, this, this, this, () -> ROWS);
  }

  @Override
  public Optional<MenuChoice> pick(MenuModel model) {
    menus.add(model);
    return Optional.empty();
  }

  @Override
  public Optional<MenuChoice> pickPastRun(MenuModel model) {
    throw new AssertionError("unexpected history");
  }

  @Override
  public Optional<PlanDraft> complete(PlanDraft draft) {
    return Optional.empty();
  }

  @Override
  public boolean confirm(String question) {
    return false;
  }

  @Override
  public boolean canShowPanes() {
    return false;
  }

  @Override
  public Pane.Size paneSize(List<String> labels) {
    return Pane.Size.DEFAULT;
  }

  @Override
  public void show(JobMonitor monitor, Project project) {
    throw new AssertionError("unexpected panes");
  }

  @Override
  public void readLines(LineHandler handler) {
    throw new AssertionError("unexpected line editor");
  }
}
