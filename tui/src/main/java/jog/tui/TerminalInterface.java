package jog.tui;

import java.util.List;
import java.util.Optional;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.plan.PlanDraft;
import jog.core.source.Project;
import jog.core.store.Setting;
import jog.core.text.LineInput;
import jog.tui.editor.JLineEditor;
import jog.tui.editor.LineHandler;
import jog.tui.editor.PlainLineEditor;
import jog.tui.menu.HistoryPage;
import jog.tui.menu.Menu;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;
import jog.tui.menu.NumberedMenu;
import jog.tui.panes.Panes;
import jog.tui.panes.PanesLayout;
import jog.tui.prompt.PlainPrompter;
import jog.tui.prompt.QuestionFlow;
import jog.tui.terminal.ProcessSignals;
import jog.tui.terminal.Tty;

/** Chooses between the full-screen pages and their line-based forms for a dumb terminal. */
record TerminalInterface(Tty tty, LineInput input)
    implements TaskPicker, Prompter, PaneViewer, LineEditor {
  private static final int DEFAULT_ROWS = 24;

  @Override
  public Optional<MenuChoice> pick(MenuModel model) {
    return tty.isDumb()
        ? new NumberedMenu(tty.display(), plainPrompter()).pick(model)
        : tty.show(Menu.of(model), takesMouse(model.project()));
  }

  @Override
  public Optional<MenuChoice> pickPastRun(MenuModel model) {
    return tty.isDumb()
        ? new NumberedMenu(tty.display(), plainPrompter()).pickPastRun(model)
        : tty.show(HistoryPage.of(model), takesMouse(model.project()));
  }

  @Override
  public Optional<PlanDraft> complete(PlanDraft draft) {
    return tty.isDumb()
        ? plainPrompter().complete(draft)
        : tty.show(QuestionFlow.start(draft, QuestionFlow.CANCELLED), takesMouse(draft.project()));
  }

  @Override
  public boolean confirm(String question) {
    return plainPrompter().confirm(question);
  }

  @Override
  public boolean canShowPanes() {
    return !tty.isDumb();
  }

  @Override
  public Pane.Size paneSize(List<String> labels) {
    return PanesLayout.of(tty.size(), labels, /* zoomed= */ false).paneSize();
  }

  @Override
  public void show(JobMonitor monitor, Project project) {
    tty.show(Panes.of(monitor), takesMouse(project));
  }

  @Override
  public void readLines(LineHandler handler) {
    if (tty.isDumb()) {
      new PlainLineEditor(plainPrompter(), new ProcessSignals()).run(handler);
    } else {
      new JLineEditor(tty, handler).run();
    }
  }

  int rows() {
    return tty.display().isTerminal() ? tty.size().rows() : DEFAULT_ROWS;
  }

  private PlainPrompter plainPrompter() {
    return new PlainPrompter(tty, input);
  }

  private static boolean takesMouse(Project project) {
    return !project.config().get(Setting.MOUSE).orElse("").equals("false");
  }
}
