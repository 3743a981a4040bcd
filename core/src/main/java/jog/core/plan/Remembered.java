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
public final class Remembered {
  /** Names the variables that a session has put into the environment, or taken out of it. */
  public static final String NAMES = "JOG_VARIABLES";

  private Remembered() {}

  public static Map<String, String> of(Project project) {
    Host host = project.host();
    Map<String, String> variables = project.config().all(Config.Kind.VARIABLES, project.root());
    for (String name : host.filled(NAMES).orElse("").split(",")) {
      variables.compute(name, (unused, written) -> host.variable(name));
    }
    return variables;
  }

  public static boolean isName(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  }

  /** Those that the environment does not have yet. */
  static List<EnvVar> environment(Project project) {
    List<EnvVar> environment = new ArrayList<>();
    if (!project.scope().tool().isEmpty()) {
      return environment;
    }
    of(project)
        .forEach(
            (name, value) -> {
              if (project.host().variable(name) == null
                  && isName(name)
                  && value.indexOf('\0') < 0) {
                environment.add(new EnvVar(name, value, "written in the REPL", EnvVar.Kind.SECRET));
              }
            });
    return environment;
  }
}
