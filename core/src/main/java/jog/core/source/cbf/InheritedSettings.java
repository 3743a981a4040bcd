package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.task.EnvVar;
import jog.core.task.RelativePath;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** What an entry passes to the entries under it. */
record InheritedSettings(
    RelativePath folder,
    List<EnvVar> environment,
    Optional<String> shell,
    List<Variable> variables,
    TaskFlow flow,
    boolean hidden) {
  static InheritedSettings from(Path folder) {
    return new InheritedSettings(
        RelativePath.of(folder), List.of(), Optional.empty(), List.of(), TaskFlow.NONE, false);
  }

  InheritedSettings in(RelativePath other) {
    return new InheritedSettings(other, environment, shell, variables, flow, hidden);
  }

  InheritedSettings with(TaskFlow other) {
    return new InheritedSettings(folder, environment, shell, variables, other, hidden);
  }

  /** With an entry's own keys on top. */
  InheritedSettings under(Node entry, Path base, NodeValidator values) {
    List<EnvVar> moreEnvironment = new ArrayList<>(environment);
    for (Node.Field field : values.fields(entry.get("env"), "`env`")) {
      if (field.key().isEmpty() || field.key().contains("=") || field.key().contains("\0")) {
        values.error(
            field.location(),
            "`" + field.key() + "` cannot name an environment variable",
            "Write `NAME: value`.");
      }
      String value = values.scalar(field.value(), "`" + field.key() + "`").orElse("");
      moreEnvironment.removeIf(earlier -> earlier.name().equals(field.key()));
      moreEnvironment.add(
          new EnvVar(
              field.key(),
              value,
              FilePaths.name(field.location().file()) + ":" + field.location().line(),
              EnvVar.Kind.EXPLICIT));
    }
    List<Variable> moreVariables = new ArrayList<>(variables);
    moreVariables.removeIf(earlier -> entry.get("variables").has(earlier.name()));
    moreVariables.addAll(VariableParser.read(entry.get("variables"), values));
    return new InheritedSettings(
        values
            .text(entry, "directory")
            .map(written -> new RelativePath(base, written))
            .orElse(folder),
        moreEnvironment,
        values.text(entry, "shell").filter(name -> !name.isBlank()).or(() -> shell),
        moreVariables,
        flow,
        hidden || values.flag(entry, "hidden"));
  }
}
