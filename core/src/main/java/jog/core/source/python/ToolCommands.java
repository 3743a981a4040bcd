package jog.core.source.python;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.task.SourceKind;

/** Finds the command that runs a development tool in a project. */
record ToolCommands(
    PythonEnvironment environment,
    Node pyproject,
    HatchEnvironments hatch,
    Predicate<String> present) {
  boolean isDependency(PythonTool tool) {
    return environment.dependsOn(tool.packageName()) || managed(tool).isPresent();
  }

  /** Empty unless the project depends on the tool or configures it. */
  Optional<PythonCommand> ifUsed(PythonTool tool) {
    return isDependency(tool) || tool.isConfigured(pyproject, present)
        ? of(tool)
        : Optional.empty();
  }

  /** Empty if the project's scripts stand for the tool, or none of hatch's environments has it. */
  Optional<PythonCommand> of(PythonTool tool) {
    Optional<PythonCommand> managed = managed(tool);
    return isLeftToScripts(tool, managed)
        ? Optional.empty()
        : managed.or(() -> unmanaged(tool).map(PythonCommand::of));
  }

  /**
   * pdm and hatch would run a script that has the program's name in place of the program. And the
   * scripts of a special environment say how its tools are meant to be run.
   */
  private boolean isLeftToScripts(PythonTool tool, Optional<PythonCommand> managed) {
    if (environment.isManagedBy(SourceKind.HATCH) && managed.isPresent()) {
      String name = managed.get().words().get(2).split(":", 2)[0];
      return hatch.scripts(name).stream().anyMatch(script -> script.key().equals(tool.program()))
          || (!name.equals(HatchEnvironments.DEFAULT) && hatch.table().get(name).has("scripts"));
    }
    return environment.isManagedBy(SourceKind.PDM)
        && pyproject.at("tool", "pdm", "scripts").has(tool.program());
  }

  private Optional<PythonCommand> managed(PythonTool tool) {
    return environment
        .managedCommand(tool.packageName(), tool.program())
        .map(words -> PythonCommand.of(words).after(environment.setupCommand(tool.packageName())));
  }

  private Optional<List<String>> unmanaged(PythonTool tool) {
    Optional<SourceKind> manager = environment.manager();
    if (manager.isEmpty()) {
      return tool.module()
          .map(environment::moduleCommand)
          .or(() -> Optional.of(List.of(environment.virtualEnvironment().program(tool.program()))));
    } else if (tool == PythonTool.PRE_COMMIT) {
      // People install it once for all projects, and its git hook must outlive this run.
      return Optional.of(List.of(tool.program()));
    } else if (manager.get() == SourceKind.UV) {
      return Optional.of(List.of("uv", "run", "--with", tool.packageName(), tool.program()));
    } else if (manager.get() == SourceKind.HATCH) {
      return Optional.empty();
    }
    return tool.module()
        .map(environment::moduleCommand)
        .or(() -> Optional.of(List.of(manager.get().key(), "run", tool.program())));
  }

  /** Empty if none of hatch's environments has the package. */
  Optional<PythonCommand> pythonWith(String packageName) {
    Optional<SourceKind> manager = environment.manager();
    if (manager.isEmpty()) {
      return Optional.of(PythonCommand.of(environment.virtualEnvironment().python()));
    }
    return environment
        .managedCommand(packageName, "python")
        .or(
            () ->
                manager
                    .filter(tool -> tool != SourceKind.HATCH)
                    .map(tool -> List.of(tool.key(), "run", "python")))
        .map(words -> PythonCommand.of(words).after(environment.setupCommand(packageName)));
  }
}
