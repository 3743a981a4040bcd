package jog.core.source.python;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.task.SourceKind;

/** Finds the command that runs a development tool in a project. */
record ToolCommands(PythonEnvironment environment, Node pyproject, Predicate<String> present) {
  boolean isDependency(PythonTool tool) {
    return environment.dependsOn(tool.packageName()) || managed(tool).isPresent();
  }

  /** Empty unless the project depends on the tool or configures it. */
  Optional<PythonCommand> ifUsed(PythonTool tool) {
    return isDependency(tool) || tool.isConfigured(pyproject, present)
        ? of(tool)
        : Optional.empty();
  }

  /** Empty if no environment has a tool that works only inside one. */
  Optional<PythonCommand> of(PythonTool tool) {
    return managed(tool).or(() -> unmanaged(tool).map(PythonCommand::of));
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
