package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.shell.CmdQuoting;
import jog.core.shell.Shell;
import jog.core.task.Command;
import jog.core.task.EnvVar;

/**
 * What Windows needs: a batch file reads its arguments a second time, so they are escaped twice.
 */
final class ForCmd {
  private ForCmd() {}

  static Step.Run adapted(Step.Run run, Host outside) {
    if (outside.os() != Os.WINDOWS) {
      return run;
    }
    Host host = outside.with(EnvVar.values(run.environment()));
    CmdQuoting quoting = new CmdQuoting(SearchPath.of(host)::isBatchFile);
    Command command = run.command();
    if (command instanceof Command.Script script
        && script.shell().language() == Shell.Language.CMD) {
      List<String> lines = new ArrayList<>(script.lines());
      lines.add(quoting.append(lines.remove(lines.size() - 1), run.arguments()));
      command = new Command.Script(script.shell(), lines);
    } else if (!(command instanceof Command.Script)
        && SearchPath.of(host).isBatchFile(run.words().get(0))) {
      command =
          new Command.Script(
              Shell.system(host),
              List.of(
                  quoting.append(
                      "\"" + run.words().get(0) + "\"",
                      run.words().subList(1, run.words().size()))));
    } else {
      return run;
    }
    return new Step.Run(
        run.label(), run.folder(), run.environment(), command, List.of(), run.ignoreErrors());
  }
}
