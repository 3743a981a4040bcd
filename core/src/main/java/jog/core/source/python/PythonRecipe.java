package jog.core.source.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.TaskCommand;

/** A task that a Python tool runs, in the project's folder. */
record PythonRecipe(String name, PythonCommand command, Path folder, Delegation definition)
    implements Recipe {
  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public List<String> commandsAsWritten() {
    return Stream.of(command.setup(), command.wordsFor(List.of()))
        .filter(words -> !words.isEmpty())
        .map(PosixQuoting::joinWords)
        .toList();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {

    List<EnvVar> environment = projectOverrides(context.host());
    List<ProcessSpec> processes = new ArrayList<>();
    if (!command.setup().isEmpty()) {
      processes.add(process(command.setup(), environment, ProcessSpec.Role.HOOK, Optional.empty()));
    }
    List<String> words = new ArrayList<>(command.wordsFor(context.arguments()));
    ProcessSpec.Role role = ProcessSpec.Role.MAIN;
    if (command.inspectsArguments()) {
      // With the arguments among its words, the command is not cached for other arguments.
      words.addAll(command.escaped(context.arguments()));
      role = ProcessSpec.Role.HOOK;
    }
    processes.add(process(words, environment, role, delegation()));
    return processes;
  }

  private ProcessSpec process(
      List<String> words,
      List<EnvVar> environment,
      ProcessSpec.Role role,
      Optional<Delegation> delegation) {
    return new ProcessSpec(
        name,
        new TaskCommand.Program(words),
        RelativePath.of(folder),
        environment,
        role,
        delegation);
  }

  /** Overrides the variables that would send a tool to another project than the one jog read. */
  private List<EnvVar> projectOverrides(Host host) {
    Map<String, String> values = new TreeMap<>();
    switch (command.tool()) {
      case "uv" ->
          values.putAll(
              Map.of("UV_PROJECT", folder.toString(), "UV_WORKING_DIR", folder.toString()));
      case "pdm" -> values.put("PDM_PROJECT", folder.toString());
      // This one holds a project's name.
      case "hatch" -> values.put("HATCH_PROJECT", "");
      default -> {}
    }
    if (name.startsWith(SourceKind.POE.prefix())) {
      values.put("POE_PROJECT_DIR", folder.toString());
    }
    return values.keySet().stream()
        .filter(host::hasNonEmptyEnv)
        .map(key -> new EnvVar(key, values.getOrDefault(key, ""), "jog", EnvVar.Kind.EXPLICIT))
        .toList();
  }
}
