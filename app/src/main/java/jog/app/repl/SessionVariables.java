package jog.app.repl;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jog.core.host.Host;
import jog.core.plan.ReplVariables;
import jog.core.problem.RefusalException;
import jog.core.source.Project;

/** The variables that a session has set or unset. They take precedence over the stored ones. */
final class SessionVariables {
  /** Whether a change applies to one project or to all. */
  enum Scope {
    PROJECT,
    GLOBAL
  }

  // In both maps, an empty value marks a variable that was unset.
  private final Map<String, Optional<String>> global = new HashMap<>();
  private final Map<Path, Map<String, Optional<String>>> byProjectRoot = new HashMap<>();

  /** Refuses a name or a value that cannot be put into the environment. */
  static void requireValid(String name, String value) {
    if (!ReplVariables.isValidName(name) || value.indexOf('\0') >= 0) {
      throw new RefusalException(new ReplProblem.InvalidVariable(name));
    }
  }

  void set(Scope scope, Path root, String name, String value) {
    override(scope, root, name, Optional.of(value));
  }

  void unset(Scope scope, Path root, String name) {
    override(scope, root, name, Optional.empty());
  }

  /** Removes an override. A global reset removes the project's too, which would otherwise win. */
  void reset(Scope scope, Path root, String name) {
    overridesOf(root).remove(name);
    if (scope == Scope.GLOBAL) {
      global.remove(name);
    }
  }

  /** The base host, with the project's stored variables and the overrides in its environment. */
  Host applyTo(Host base, Project project) {
    Map<String, Optional<String>> overrides = new HashMap<>(global);
    overrides.putAll(overridesOf(project.root()));
    Map<String, String> values = ReplVariables.of(project);
    values.keySet().removeIf(name -> !ReplVariables.isValidName(name));
    overrides.forEach(
        (name, value) -> {
          if (value.isPresent()) {
            values.put(name, value.get());
          } else {
            values.remove(name);
          }
        });
    // Unset names are listed too, so that a nested jog does not restore their stored values.
    Set<String> names = new TreeSet<>(overrides.keySet());
    names.addAll(values.keySet());
    if (names.isEmpty()) {
      return base;
    }
    return base.withoutEnv(names)
        .withEnv(values)
        .withEnv(Map.of(ReplVariables.NAMES_VARIABLE, String.join(",", names)));
  }

  private void override(Scope scope, Path root, String name, Optional<String> value) {
    requireValid(name, value.orElse(""));
    reset(scope, root, name);
    Map<String, Optional<String>> overrides = scope == Scope.GLOBAL ? global : overridesOf(root);
    overrides.put(name, value);
  }

  private Map<String, Optional<String>> overridesOf(Path root) {
    return byProjectRoot.computeIfAbsent(root, unused -> new HashMap<>());
  }
}
