package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Walk;
import jog.core.task.EnvVar;
import jog.core.task.Flow;
import jog.core.task.Folder;
import jog.core.task.Variable;

/** What an entry passes to the entries under it. */
record Inherited(
    Folder folder,
    List<EnvVar> environment,
    Optional<String> shell,
    List<Variable> variables,
    Flow flow,
    boolean hidden) {
  static Inherited from(Path folder) {
    return new Inherited(
        Folder.of(folder), List.of(), Optional.empty(), List.of(), Flow.NONE, false);
  }

  Inherited in(Folder other) {
    return new Inherited(other, environment, shell, variables, flow, hidden);
  }

  Inherited with(Flow other) {
    return new Inherited(folder, environment, shell, variables, other, hidden);
  }

  /** With an entry's own keys on top. */
  Inherited under(Node entry, Path base, Values values) {
    List<EnvVar> moreEnvironment = new ArrayList<>(environment);
    for (Node.Field field : values.fields(entry.get("env"), "`env`")) {
      if (field.key().isEmpty() || field.key().contains("=") || field.key().contains("\0")) {
        values.error(
            field.at(),
            "`" + field.key() + "` cannot name an environment variable",
            "Write `NAME: value`.");
      }
      String value = values.scalar(field.value(), "`" + field.key() + "`").orElse("");
      moreEnvironment.removeIf(earlier -> earlier.name().equals(field.key()));
      moreEnvironment.add(
          new EnvVar(
              field.key(),
              value,
              Walk.name(field.at().file()) + ":" + field.at().line(),
              EnvVar.Kind.WRITTEN));
    }
    List<Variable> moreVariables = new ArrayList<>(variables);
    moreVariables.removeIf(earlier -> entry.get("variables").has(earlier.name()));
    moreVariables.addAll(Variables.read(entry.get("variables"), values));
    return new Inherited(
        values.text(entry, "directory").map(written -> new Folder(base, written)).orElse(folder),
        moreEnvironment,
        values.text(entry, "shell").filter(name -> !name.isBlank()).or(() -> shell),
        moreVariables,
        flow,
        hidden || values.flag(entry, "hidden"));
  }
}
