package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * The command of an entry, with what the entry inherited. An entry that only runs others has no
 * lines.
 */
record CbfRecipe(
    String name, Map<String, List<String>> commandsByOs, Os os, InheritedSettings inherited)
    implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return commandsByOs.getOrDefault(
        os.key(), commandsByOs.getOrDefault(CommandKeyParser.DEFAULT, List.of()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    return commandsAsWritten().isEmpty()
        ? List.of()
        : List.of(call(name, commandsAsWritten(), context));
  }

  @Override
  public Optional<ProcessSpec> auxiliaryProcess(
      String label, List<String> lines, RecipeContext context) {
    return Optional.of(call(label, lines, context));
  }

  private ProcessSpec call(String label, List<String> lines, RecipeContext context) {
    Host host = context.host();
    RelativePath folder = inherited.folder();
    List<EnvVar> environment =
        new ArrayList<>(
            LocalPrograms.pathVariable(host, host.resolve(folder.base(), folder.written())));
    environment.addAll(inherited.environment());
    return new ProcessSpec(
        label,
        new TaskCommand.Script(context.shell(inherited.shell()), lines),
        folder,
        environment,
        ProcessSpec.Role.TEMPLATE);
  }

  @Override
  public List<Map.Entry<String, String>> settingsAsWritten() {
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
