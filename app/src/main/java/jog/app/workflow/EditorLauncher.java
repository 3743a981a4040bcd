package jog.app.workflow;

import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.shell.PosixQuoting;
import jog.core.text.Line;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunContext;
import jog.core.workflow.RunOptions;
import jog.core.workflow.Workflow;

/** Starts the user's editor at a place in a file. */
public record EditorLauncher(AppContext context, RunOptions options) {
  /** For {@code --edit}: the editor replaces jog, or a dry run prints its command. */
  public Outcome open(Host host, Location location) {
    List<String> words = EditorCommand.words(host, location, /* waits= */ false);
    if (options.mode().dryRun()) {
      context.console().out().print(Line.of("$ " + PosixQuoting.joinWords(words)));
      return Outcome.SUCCESS;
    }
    return run(host, words, context.launch().canHandOff());
  }

  /** For the menu, which comes back afterwards. Returns the editor's exit status. */
  int openAndWait(Host host, Location location) {
    List<String> words = EditorCommand.words(host, location, /* waits= */ true);
    // With --pick, standard output is for the picked line.
    List<String> onTerminal =
        context.console().out().isTerminal() ? words : EditorCommand.onStandardError(words);
    return run(host, onTerminal, /* canHandOff= */ false).requireExitStatus();
  }

  private Outcome run(Host host, List<String> words, boolean canHandOff) {
    RunContext runContext =
        new RunContext(context.console(), context.signals(), canHandOff, Optional.empty());
    return new Workflow(runContext, options).runProgram(host, words);
  }
}
