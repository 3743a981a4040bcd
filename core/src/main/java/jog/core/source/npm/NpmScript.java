package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** One script with its hooks, as {@code npm run} starts them. */
record NpmScript(PackageJson manifest, String name) implements Recipe {
  @Override
  public List<String> commandsAsWritten() {
    return List.of(
        manifest
            .script(name)
            .orElseGet(
                () ->
                    switch (name) {
                      case "start" -> "node server.js";
                      case "restart" -> "npm stop --if-present && npm start";
                      default -> "env";
                    }));
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    if (!context.behavior().emulatesNpm()) {
      return plain(context);
    }
    Optional<List<String>> delegate = PackageManagers.delegate(context, manifest, name);
    if (delegate.isPresent()) {
      return List.of(
          new ProcessSpec(
              name,
              new TaskCommand.Program(delegate.get()),
              RelativePath.of(manifest.folder()),
              List.of(),
              ProcessSpec.Role.MAIN));
    }
    return own(context, 0);
  }

  /**
   * As pqr and nrun run it: with none of npm's variables, and with hooks that have hooks of their
   * own.
   */
  private List<ProcessSpec> plain(RecipeContext context) {
    String path =
        SearchPath.of(context.host())
            .prepend(LocalPrograms.folders(manifest.folder()).subList(0, 1))
            .value();
    List<ProcessSpec> calls = new ArrayList<>();
    for (String event :
        context.runsHooks() ? List.of("pre" + name, name, "post" + name) : List.of(name)) {
      manifest
          .script(event)
          .filter(body -> !body.isEmpty())
          .ifPresent(
              body ->
                  calls.addAll(
                      !event.equals(name)
                          ? new NpmScript(manifest, event)
                              .plain(context).stream().map(ProcessSpec::asHook).toList()
                          : List.of(
                              new ProcessSpec(
                                  name,
                                  new TaskCommand.Script(context.systemShell(), List.of(body)),
                                  RelativePath.of(manifest.folder()),
                                  List.of(EnvVar.implicit("PATH", path, "node_modules/.bin")),
                                  ProcessSpec.Role.MAIN))));
    }
    return calls;
  }

  private List<ProcessSpec> own(RecipeContext context, int depth) {
    Host host = context.host();
    if (depth > Limits.MAX_INCLUDE_DEPTH) {
      throw new RefusalException(
          manifest.json().get("scripts").get(name).location(),
          "`" + name + "` leads from script to script without end",
          "Give one of them a real command.");
    }
    Npmrc config = Npmrc.read(host, manifest.folder());
    boolean hooks = context.runsHooks() && !config.get("ignore-scripts").orElse("").equals("true");
    List<ProcessSpec> calls = new ArrayList<>();
    for (String event : hooks ? List.of("pre" + name, name, "post" + name) : List.of(name)) {
      if (!event.equals(name)) {
        manifest
            .script(event)
            .ifPresent(
                body ->
                    step(event, body, context, config, depth)
                        .forEach(spec -> calls.add(spec.asHook())));
      } else if (name.equals("restart") && manifest.script(name).isEmpty()) {
        calls.addAll(restart(context));
      } else {
        calls.addAll(step(name, commandsAsWritten().get(0), context, config, depth));
      }
    }
    return calls;
  }

  private List<ProcessSpec> step(
      String event, String body, RecipeContext context, Npmrc config, int depth) {
    Host host = context.host();
    if (body.indexOf('\0') >= 0) {
      throw new RefusalException(
          manifest.json().get("scripts").get(event).location(),
          "the script holds a NUL character",
          "Remove it.");
    }
    ScriptRedirects.Choice target =
        ScriptRedirects.target(host, manifest, event, body).orElse(null);
    if (target != null) {
      RecipeContext inside = context.withHost(host.withEnv(EnvVar.toMap(target.environment())));
      return new NpmScript(manifest, target.text())
          .own(inside, depth + 1).stream()
              .map(spec -> spec.withBaseEnv(target.environment()))
              .toList();
    }
    Shell shell =
        context
            .shell()
            .map(Shell::parse)
            .or(() -> config.get("script-shell").map(program -> new Shell(List.of(program))))
            .orElseGet(() -> Shell.system(host));
    ScriptRedirects.Choice command = ScriptRedirects.withoutCrossEnv(host, manifest, body, shell);
    List<EnvVar> environment = new NpmEnvironment(host, manifest, config).of(event, body);
    environment.addAll(command.environment());
    return body.isEmpty()
        ? List.of()
        : List.of(
            new ProcessSpec(
                event,
                new TaskCommand.Script(shell, List.of(command.text())),
                RelativePath.of(manifest.folder()),
                environment,
                ProcessSpec.Role.MAIN));
  }

  private List<ProcessSpec> restart(RecipeContext context) {
    if (manifest.script("start").isEmpty()
        && !context.host().isFile(manifest.folder().resolve("server.js"))) {
      throw new RefusalException(
          Location.of(manifest.file()),
          "`restart` runs `stop` and `start`, and there is no `start`",
          "Add a `start` or `restart` script.");
    }
    List<ProcessSpec> calls = new ArrayList<>();
    if (manifest.script("stop").isPresent()) {
      for (ProcessSpec spec : new NpmScript(manifest, "stop").processes(context)) {
        calls.add(spec.asHook());
      }
    }
    calls.addAll(new NpmScript(manifest, "start").processes(context));
    return calls;
  }

  @Override
  public List<String> hookNames() {
    return List.of("pre" + name, "post" + name);
  }
}
