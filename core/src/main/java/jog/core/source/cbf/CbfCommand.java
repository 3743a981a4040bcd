package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.shell.Shell;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/** The command of an entry, with what the entry inherited. */
record CbfCommand(String name, List<String> written, Inherited inherited) implements Recipe {
  @Override
  public List<Call> calls(Circumstances circumstances) {
    Host host = circumstances.host();
    Shell shell = circumstances.shell(inherited.shell());
    Folder folder = inherited.folder();
    List<EnvVar> environment =
        new ArrayList<>(
            LocalPrograms.installed(host, host.resolve(folder.base(), folder.written())));
    environment.addAll(inherited.environment());
    return List.of(
        new Call(
            name, new Command.Script(shell, written), folder, environment, Call.Role.TEMPLATE));
  }
}
