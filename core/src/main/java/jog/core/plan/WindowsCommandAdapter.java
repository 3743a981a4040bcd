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
 * What Windows needs: a batch file reads its arguments a second time, so they are escaped twice.
 */
final class WindowsCommandAdapter {
  private WindowsCommandAdapter() {}

  static Step.Run adapt(Step.Run run, Host outside) {
    if (outside.os() != Os.WINDOWS) {
      return run;
    }
    Host host = outside.withEnv(EnvVar.toMap(run.environment()));
    CmdQuoting quoting = new CmdQuoting(SearchPath.of(host)::isBatchFile);
    TaskCommand command = run.command();
    if (command instanceof TaskCommand.Script script
        && script.shell().language() == Shell.Language.CMD) {
      List<String> lines = new ArrayList<>(script.lines());
      lines.add(quoting.appendArguments(lines.remove(lines.size() - 1), run.arguments()));
      command = new TaskCommand.Script(script.shell(), lines);
    } else if (!(command instanceof TaskCommand.Script)
        && SearchPath.of(host).isBatchFile(run.words().get(0))) {
      command =
          new TaskCommand.Script(
              Shell.system(host),
              List.of(
                  quoting.appendArguments(
                      "\"" + run.words().get(0) + "\"",
                      run.words().subList(1, run.words().size()))));
    } else {
      return run;
    }
    return new Step.Run(run.label(), run.folder(), run.environment(), command, List.of());
  }
}
