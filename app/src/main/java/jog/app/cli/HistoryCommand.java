package jog.app.cli;

import java.util.List;
import jog.core.report.HistoryText;
import jog.core.source.Project;
import jog.core.store.PastRun;
import jog.core.store.PastRuns;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/**
 * {@code --history}: offers the project's runs for repeating, or prints them.
 *
 * @param onlyLists whether to print them even on a terminal
 */
record HistoryCommand(RunOptions runOptions, boolean onlyLists) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    PastRuns history = PastRuns.read(project.host(), project.root());
    List<PastRun> runs = history.all();
    if (runs.isEmpty()) {
      context.app().printNotice("Nothing has run in this project yet.");
    } else if (!onlyLists && context.app().canShowMenu(runOptions)) {
      return context.workflow(runOptions).runFromHistory(project, history);
    }
    // The latest last, as a shell prints its history.
    for (int i = runs.size() - 1; i >= 0; i--) {
      context.console().out().print(HistoryText.line(runs.get(i), project.host()));
    }
    return Outcome.SUCCESS;
  }
}
