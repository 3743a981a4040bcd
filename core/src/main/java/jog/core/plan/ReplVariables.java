package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.EnvVar;

/**
 * The REPL's variables. They answer task variables of the same name, and commands get them as
 * environment variables.
 */
public final class ReplVariables {
  /** Lists the variables that a running session has set or unset in the environment. */
  public static final String NAMES_VARIABLE = "JOG_VARIABLES";

  private ReplVariables() {}

  /** The stored variables, overridden by those of the session that started this jog. */
  public static Map<String, String> of(Project project) {
    Host host = project.host();
    Map<String, String> variables = project.config().entries(Config.Kind.VARIABLES, project.root());
    for (String name : host.nonEmptyEnv(NAMES_VARIABLE).orElse("").split(",")) {
      variables.compute(name, (unusedName, unusedStored) -> host.env(name));
    }
    return variables;
  }

  public static boolean isValidName(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  }

  /** The variables to add to a process: those that it does not inherit already. */
  static List<EnvVar> environment(Project project) {
    List<EnvVar> environment = new ArrayList<>();
    if (!project.loadOptions().behavior().usesStore()) {
      return environment;
    }
    for (Map.Entry<String, String> variable : of(project).entrySet()) {
      String name = variable.getKey();
      String value = variable.getValue();
      if (project.host().env(name) == null && isValidName(name) && value.indexOf('\0') < 0) {
        environment.add(new EnvVar(name, value, "written in the REPL", EnvVar.Kind.SECRET));
      }
    }
    return environment;
  }
}
