package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.EnvVar;
import jog.core.task.RelativePath;
import jog.core.task.Variable;

/** Parses {@code env}, {@code variables}, {@code directory}, {@code shell} and {@code hidden}. */
record InheritedSettingsParser(NodeValidator validator) {
  /** Applies an entry's keys to the settings that it inherits. The flow is left as it is. */
  InheritedSettings parse(Node entry, Path baseFolder, InheritedSettings inherited) {
    List<EnvVar> environment = parseEnvironment(entry.get("env"), inherited.environment());
    List<Variable> variables = parseVariables(entry.get("variables"), inherited.variables());
    Optional<String> directory = validator.textAt(entry, "directory");
    Optional<String> shell = validator.textAt(entry, "shell").filter(name -> !name.isBlank());
    return new InheritedSettings(
        directory.isPresent() ? new RelativePath(baseFolder, directory.get()) : inherited.folder(),
        environment,
        shell.isPresent() ? shell : inherited.shell(),
        variables,
        inherited.flow(),
        inherited.hidden() || validator.booleanAt(entry, "hidden"));
  }

  private List<EnvVar> parseEnvironment(Node env, List<EnvVar> inherited) {
    List<EnvVar> environment = new ArrayList<>(inherited);
    for (Node.Field field : validator.fields(env, new ValueOf("env"))) {
      String name = field.key();
      if (name.isEmpty() || name.contains("=") || name.contains("\0")) {
        validator.error(field.location(), new CbfProblem.InvalidEnvName(name));
      }
      String value = validator.text(field.value(), new ValueOf(name)).orElse("");
      String origin = FilePaths.name(field.location().file()) + ":" + field.location().line();
      environment.removeIf(overridden -> overridden.name().equals(name));
      environment.add(new EnvVar(name, value, origin, EnvVar.Kind.EXPLICIT));
    }
    return environment;
  }

  private List<Variable> parseVariables(Node own, List<Variable> inherited) {
    List<Variable> variables = new ArrayList<>(inherited);
    variables.removeIf(overridden -> own.has(overridden.name()));
    variables.addAll(new VariableParser(validator).parse(own));
    return variables;
  }
}
