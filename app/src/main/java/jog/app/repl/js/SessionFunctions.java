package jog.app.repl.js;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.store.Config;

/** The globals for the session's folder, projects and variables, and for pausing and exiting. */
record SessionFunctions(ScriptSession session) {
  private static final int DEFAULT_SLEEP_MILLIS = 100;

  void defineIn(GlobalScope globals) {
    updateProjectGlobals(globals);
    globals.defineProcedure(
        "use",
        arguments ->
            changeFolder(
                globals, () -> session.project().config().projectOrFolder(arguments.text(0))));
    globals.defineProcedure(
        "cd", arguments -> changeFolder(globals, () -> session.host().resolve(arguments.text(0))));
    globals.defineFunction("cwd", arguments -> session.host().directory().toString());
    globals.defineFunction("pwd", arguments -> session.host().directory().toString());
    globals.defineFunction("get", arguments -> variable(arguments.text(0)));
    globals.defineProcedure(
        "set", arguments -> session.setVariable(arguments.text(0), arguments.text(1)));
    globals.defineProcedure("unset", arguments -> session.unsetVariable(arguments.text(0)));
    globals.defineProcedure("sleep", arguments -> sleep(arguments.intOr(0, DEFAULT_SLEEP_MILLIS)));
    globals.defineProcedure(
        "exit",
        arguments -> {
          throw new ScriptExit(arguments.intOr(0, 0) & 0xFF);
        });
  }

  private Object variable(String name) {
    if (name.equals("lastErrorCode")) {
      return session.lastStatus();
    }
    return session.variables().getOrDefault(name, "");
  }

  private void sleep(int millis) {
    session.cancellation().await(millis);
    ScriptExit.throwIfCancelled(session.cancellation());
  }

  /** As in nrg, a missing folder or project is reported, and the script continues. */
  private void changeFolder(GlobalScope globals, Supplier<Path> folder) {
    try {
      session.changeFolder(folder.get());
    } catch (RefusalException refusal) {
      ProblemText.print(refusal, session.host(), session.console().err());
    }
    updateProjectGlobals(globals);
  }

  private void updateProjectGlobals(GlobalScope globals) {
    Project project = session.project();
    Map<String, Object> projects = new LinkedHashMap<>();
    project.config().projects().forEach((key, folder) -> projects.put(key, describe(key, folder)));
    globals.put("projects", projects);
    globals.put("activeProject", describe(session.projectName(), project.root()));
    globals.put("activePath", project.host().directory().toString());
    globals.put("config", Map.of("Projects", projects, "Variables", session.variables()));
  }

  /** A project with the fields that nrg gives it. */
  private Map<String, Object> describe(String key, Path folder) {
    Host host = session.host();
    Config config = session.project().config();
    Path realFolder = host.realPath(folder);
    return Map.of(
        "Key", key,
        "Name", config.legacy().nrgProject(realFolder).get("name").text().orElse(key),
        "Path", folder.toString(),
        "IsGit", host.isRepositoryRoot(folder),
        "Variables", config.entries(Config.Kind.VARIABLES, realFolder));
  }
}
