package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.RelativePath;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** The settings in force at an entry: its own keys, applied to those of the entries above it. */
record InheritedSettings(
    RelativePath folder,
    List<EnvVar> environment,
    Optional<String> shell,
    List<Variable> variables,
    TaskFlow flow,
    boolean hidden) {
  static InheritedSettings defaults(Path folder) {
    return new InheritedSettings(
        RelativePath.of(folder), List.of(), Optional.empty(), List.of(), TaskFlow.NONE, false);
  }

  InheritedSettings withFolder(RelativePath newFolder) {
    return new InheritedSettings(newFolder, environment, shell, variables, flow, hidden);
  }

  InheritedSettings withFlow(TaskFlow newFlow) {
    return new InheritedSettings(folder, environment, shell, variables, newFlow, hidden);
  }

  Metadata.Visibility visibility() {
    return hidden ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED;
  }
}
