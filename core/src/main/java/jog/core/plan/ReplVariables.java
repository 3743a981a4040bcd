package jog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.EnvVar;

/**
 * The REPL's variables, which answer a task's of the same name and reach commands as environment.
 */
public final class ReplVariables {
  /** Names the variables that a session has put into the environment, or taken out of it. */
  public static final String NAMES_VARIABLE = "JOG_VARIABLES";

  private ReplVariables() {}

  public static Map<String, String> of(Project project) {
    Host host = project.host();
    Map<String, String> variables = project.config().all(Config.Kind.VARIABLES, project.root());
    for (String name : host.nonEmptyEnv(NAMES_VARIABLE).orElse("").split(",")) {
      variables.compute(name, (unused, written) -> host.env(name));
    }
    return variables;
  }

  public static boolean isValidName(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  }

  /** Those that the environment does not have yet. */
  static List<EnvVar> environment(Project project) {
    List<EnvVar> environment = new ArrayList<>();
    if (!project.loadOptions().behavior().usesStore()) {
      return environment;
    }
    of(project)
        .forEach(
            (name, value) -> {
              if (project.host().env(name) == null
                  && isValidName(name)
                  && value.indexOf('\0') < 0) {
                environment.add(new EnvVar(name, value, "written in the REPL", EnvVar.Kind.SECRET));
              }
            });
    return environment;
  }
}
