package jog.app.repl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jog.app.repl.SessionVariables.Scope;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.EnvVar;

/** The {@code get}, {@code set}, {@code unset} and {@code write} built-ins. */
final class VariableBuiltIns {
  /** The words that select a scope. {@code var} and {@code config} are nrg's. */
  private static final Map<String, Scope> SCOPES =
      Map.of(
          "--project", Scope.PROJECT,
          "var", Scope.PROJECT,
          "--global", Scope.GLOBAL,
          "config", Scope.GLOBAL);

  private VariableBuiltIns() {}

  /** Prints the named variables, or all of them. Fails silently if one is missing. */
  static int get(Session session, List<String> arguments) {
    Map<String, String> variables = session.variables();
    for (String secret : SecretRedactor.secretNames(session.project())) {
      variables.replace(secret, EnvVar.MASK);
    }
    if (arguments.isEmpty()) {
      variables.forEach((name, value) -> session.println(name + "=" + value));
      return 0;
    }
    boolean hasScope = arguments.size() > 1 && SCOPES.containsKey(arguments.get(0));
    List<String> names = arguments.subList(hasScope ? 1 : 0, arguments.size());
    variables.putIfAbsent("lastErrorCode", Integer.toString(session.status()));
    if (!variables.keySet().containsAll(names)) {
      return 1;
    }
    session.println(names.stream().map(variables::get).collect(Collectors.joining(", ")));
    return 0;
  }

  static int set(Session session, List<String> arguments) {
    Assignment assignment = Assignment.parse(BuiltIn.SET, arguments);
    String value = assignment.value().orElseThrow(BuiltIn.SET::usageError);
    session.setVariable(assignment.scope(), assignment.name(), value);
    return 0;
  }

  static int unset(Session session, List<String> arguments) {
    Assignment assignment = Assignment.parse(BuiltIn.UNSET, arguments);
    if (assignment.value().isPresent()) {
      throw BuiltIn.UNSET.usageError();
    }
    session.unsetVariable(assignment.scope(), assignment.name());
    return 0;
  }

  /** Stores a variable, or removes it from the store if no value is given. */
  static int write(Session session, List<String> arguments) {
    Assignment assignment = Assignment.parse(BuiltIn.WRITE, arguments);
    String name = assignment.name();
    Optional<String> value = assignment.value();
    Project project = session.project();
    if (value.isPresent() && SecretRedactor.secretNames(project).contains(name)) {
      throw new RefusalException(new ReplProblem.CannotStoreSecret(name));
    }
    SessionVariables.requireValid(name, value.orElse(""));
    session.resetVariable(assignment.scope(), name);
    boolean global = assignment.scope() == Scope.GLOBAL;
    Config config = project.config();
    if (value.isPresent()) {
      config.put(Config.Kind.VARIABLES, global ? null : project.root(), name, value.get());
    } else {
      config.remove(Config.Kind.VARIABLES, project.root(), name, global);
    }
    return 0;
  }

  /** Arguments of the form {@code [SCOPE] NAME [VALUE…]} or {@code [SCOPE] NAME=VALUE}. */
  private record Assignment(Scope scope, String name, Optional<String> value) {
    static Assignment parse(BuiltIn builtIn, List<String> arguments) {
      String first = arguments.get(0);
      // `var` and `config` are valid names too, so they select a scope only as an extra argument.
      boolean hasExtra = arguments.size() > (builtIn == BuiltIn.UNSET ? 1 : 2);
      Scope scope = first.startsWith("--") || hasExtra ? SCOPES.get(first) : null;
      List<String> operands = arguments.subList(scope == null ? 0 : 1, arguments.size());
      if (operands.isEmpty()) {
        throw builtIn.usageError();
      } else if (operands.size() == 1 && operands.get(0).indexOf('=') > 0) {
        operands = List.of(operands.get(0).split("=", 2));
      }
      List<String> valueWords = operands.subList(1, operands.size());
      return new Assignment(
          scope == null ? Scope.PROJECT : scope,
          operands.get(0),
          valueWords.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", valueWords)));
    }
  }
}
