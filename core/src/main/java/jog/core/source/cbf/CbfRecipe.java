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

/** An entry's command and settings. An entry that only runs other tasks has no command lines. */
record CbfRecipe(
    String name, Map<String, List<String>> commandsByOs, Os os, InheritedSettings settings)
    implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return commandsByOs.getOrDefault(
        os.key(), commandsByOs.getOrDefault(CbfKeys.DEFAULT_OS, List.of()));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    return commandsAsWritten().isEmpty()
        ? List.of()
        : List.of(process(name, commandsAsWritten(), context));
  }

  @Override
  public Optional<ProcessSpec> auxiliaryProcess(
      String label, List<String> lines, RecipeContext context) {
    return Optional.of(process(label, lines, context));
  }

  private ProcessSpec process(String label, List<String> lines, RecipeContext context) {
    Host host = context.host();
    RelativePath folder = settings.folder();
    List<EnvVar> environment =
        new ArrayList<>(
            LocalPrograms.pathVariable(host, host.resolve(folder.base(), folder.written())));
    environment.addAll(settings.environment());
    return new ProcessSpec(
        label,
        new TaskCommand.Script(context.shell(settings.shell()), lines),
        folder,
        environment,
        ProcessSpec.Role.TEMPLATE);
  }

  @Override
  public List<Map.Entry<String, String>> settingsAsWritten() {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    if (!settings.folder().written().isEmpty()) {
      rows.add(Map.entry("Folder", settings.folder().written()));
    }
    settings.shell().ifPresent(shell -> rows.add(Map.entry("Shell", shell)));
    for (EnvVar variable : settings.environment()) {
      rows.add(Map.entry("Environment", variable.name() + "=" + variable.value()));
    }
    return rows;
  }
}
