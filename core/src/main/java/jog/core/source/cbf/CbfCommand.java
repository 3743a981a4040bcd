package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/**
 * The command of an entry, with what the entry inherited. An entry that only runs others has no
 * lines.
 */
record CbfCommand(String name, Map<String, List<String>> branches, Os os, Inherited inherited)
    implements Recipe {
  @Override
  public List<String> written() {
    return branches.getOrDefault(os.key(), branches.getOrDefault(Commands.DEFAULT, List.of()));
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    return written().isEmpty() ? List.of() : List.of(call(name, written(), circumstances));
  }

  @Override
  public Optional<Call> beside(String label, List<String> lines, Circumstances circumstances) {
    return Optional.of(call(label, lines, circumstances));
  }

  private Call call(String label, List<String> lines, Circumstances circumstances) {
    Host host = circumstances.host();
    Folder folder = inherited.folder();
    List<EnvVar> environment =
        new ArrayList<>(
            LocalPrograms.installed(host, host.resolve(folder.base(), folder.written())));
    environment.addAll(inherited.environment());
    return new Call(
        label,
        new Command.Script(circumstances.shell(inherited.shell()), lines),
        folder,
        environment,
        Call.Role.TEMPLATE);
  }

  @Override
  public List<Map.Entry<String, String>> setting() {
    List<Map.Entry<String, String>> setting = new ArrayList<>();
    Optional.of(inherited.folder().written())
        .filter(folder -> !folder.isEmpty())
        .ifPresent(folder -> setting.add(Map.entry("Folder", folder)));
    inherited.shell().ifPresent(shell -> setting.add(Map.entry("Shell", shell)));
    inherited
        .environment()
        .forEach(each -> setting.add(Map.entry("Environment", each.name() + "=" + each.value())));
    return setting;
  }
}
