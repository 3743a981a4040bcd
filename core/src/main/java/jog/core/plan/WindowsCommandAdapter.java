package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.shell.CmdQuoting;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;

/**
 * Escapes a step's arguments for {@code cmd}. A batch file parses its arguments a second time, so
 * they are escaped twice.
 */
final class WindowsCommandAdapter {
  private WindowsCommandAdapter() {}

  /** Moves the arguments into the command if {@code cmd} will read it; else changes nothing. */
  static Step.Run adapt(Step.Run run, Host host) {
    if (host.os() != Os.WINDOWS) {
      return run;
    }
    Host childHost = host.withEnv(EnvVar.toMap(run.environment()));
    SearchPath searchPath = SearchPath.of(childHost);
    CmdQuoting quoting = new CmdQuoting(searchPath::isBatchFile);
    if (run.command() instanceof TaskCommand.Script script) {
      if (script.shell().language() != Shell.Language.CMD) {
        return run;
      }
      List<String> lines = new ArrayList<>(script.lines());
      lines.add(quoting.appendArguments(lines.remove(lines.size() - 1), run.arguments()));
      return withScript(run, script.shell(), lines);
    }
    List<String> words = run.words();
    if (!searchPath.isBatchFile(words.get(0))) {
      return run;
    }
    String line =
        quoting.appendArguments("\"" + words.get(0) + "\"", words.subList(1, words.size()));
    return withScript(run, Shell.system(childHost), List.of(line));
  }

  private static Step.Run withScript(Step.Run run, Shell shell, List<String> lines) {
    return new Step.Run(
        run.label(),
        run.folder(),
        run.environment(),
        new TaskCommand.Script(shell, lines),
        List.of(),
        run.delegation(),
        run.origin());
  }
}
