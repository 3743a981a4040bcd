package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.shell.Shell;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/** One script with its hooks, as {@code npm run} starts them. */
record NpmScript(Manifest manifest, String name) implements Recipe {
  @Override
  public List<String> written() {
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
  public List<Call> calls(Circumstances circumstances) {
    if (circumstances.tool().equals("pqr") || circumstances.tool().equals("nrun")) {
      return plain(circumstances);
    }
    Optional<List<String>> delegate = PackageManagers.delegate(circumstances, manifest, name);
    if (delegate.isPresent()) {
      return List.of(
          new Call(
              name,
              new Command.Program(delegate.get()),
              Folder.of(manifest.folder()),
              List.of(),
              Call.Role.MAIN));
    }
    return own(circumstances, 0);
  }

  /**
   * As pqr and nrun run it: with none of npm's variables, and with hooks that have hooks of their
   * own.
   */
  private List<Call> plain(Circumstances circumstances) {
    String path =
        SearchPath.of(circumstances.host())
            .behind(LocalPrograms.folders(manifest.folder()).subList(0, 1))
            .value();
    List<Call> calls = new ArrayList<>();
    for (String event :
        circumstances.hooks() ? List.of("pre" + name, name, "post" + name) : List.of(name)) {
      manifest
          .script(event)
          .filter(body -> !body.isEmpty())
          .ifPresent(
              body ->
                  calls.addAll(
                      !event.equals(name)
                          ? new NpmScript(manifest, event)
                              .plain(circumstances).stream().map(Call::asHook).toList()
                          : List.of(
                              new Call(
                                  name,
                                  new Command.Script(circumstances.systemShell(), List.of(body)),
                                  Folder.of(manifest.folder()),
                                  List.of(EnvVar.routine("PATH", path, "node_modules/.bin")),
                                  Call.Role.MAIN))));
    }
    return calls;
  }

  private List<Call> own(Circumstances circumstances, int depth) {
    Host host = circumstances.host();
    if (depth > Limits.INCLUDE_DEPTH) {
      throw new Refusal(
          manifest.json().get("scripts").get(name).at(),
          "`" + name + "` leads from script to script without end",
          "Give one of them a real command.");
    }
    Npmrc config = Npmrc.read(host, manifest.folder());
    boolean hooks =
        circumstances.hooks() && !config.get("ignore-scripts").orElse("").equals("true");
    List<Call> calls = new ArrayList<>();
    for (String event : hooks ? List.of("pre" + name, name, "post" + name) : List.of(name)) {
      if (!event.equals(name)) {
        manifest
            .script(event)
            .ifPresent(
                body ->
                    step(event, body, circumstances, config, depth)
                        .forEach(call -> calls.add(call.asHook())));
      } else if (name.equals("restart") && manifest.script(name).isEmpty()) {
        calls.addAll(restart(circumstances));
      } else {
        calls.addAll(step(name, written().get(0), circumstances, config, depth));
      }
    }
    return calls;
  }

  private List<Call> step(
      String event, String body, Circumstances circumstances, Npmrc config, int depth) {
    Host host = circumstances.host();
    if (body.indexOf('\0') >= 0) {
      throw new Refusal(
          manifest.json().get("scripts").get(event).at(),
          "the script holds a NUL character",
          "Remove it.");
    }
    Switches.Choice target = Switches.target(host, manifest, event, body).orElse(null);
    if (target != null) {
      Circumstances inside = circumstances.with(host.with(EnvVar.values(target.environment())));
      return new NpmScript(manifest, target.text())
          .own(inside, depth + 1).stream().map(call -> call.over(target.environment())).toList();
    }
    Shell shell =
        circumstances
            .shell()
            .map(Shell::named)
            .or(() -> config.get("script-shell").map(program -> new Shell(List.of(program))))
            .orElseGet(() -> Shell.system(host));
    Switches.Choice command = Switches.withoutCrossEnv(host, manifest, body, shell);
    List<EnvVar> environment = new NpmEnvironment(host, manifest, config).of(event, body);
    environment.addAll(command.environment());
    return body.isEmpty()
        ? List.of()
        : List.of(
            new Call(
                event,
                new Command.Script(shell, List.of(command.text())),
                Folder.of(manifest.folder()),
                environment,
                Call.Role.MAIN));
  }

  private List<Call> restart(Circumstances circumstances) {
    if (manifest.script("start").isEmpty()
        && !circumstances.host().isFile(manifest.folder().resolve("server.js"))) {
      throw new Refusal(
          Location.of(manifest.file()),
          "`restart` runs `stop` and `start`, and there is no `start`",
          "Add a `start` or `restart` script.");
    }
    List<Call> calls = new ArrayList<>();
    if (manifest.script("stop").isPresent()) {
      for (Call call : new NpmScript(manifest, "stop").calls(circumstances)) {
        calls.add(call.asHook());
      }
    }
    calls.addAll(new NpmScript(manifest, "start").calls(circumstances));
    return calls;
  }

  @Override
  public List<String> hooks() {
    return List.of("pre" + name, "post" + name);
  }
}
