package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.shell.Shell;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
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
    Host host = circumstances.host();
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
    Npmrc config = Npmrc.read(host, manifest.folder());
    boolean hooks =
        circumstances.hooks() && !config.get("ignore-scripts").orElse("").equals("true");
    Shell shell =
        circumstances
            .shell()
            .map(Shell::named)
            .or(() -> config.get("script-shell").map(program -> new Shell(List.of(program))))
            .orElseGet(() -> Shell.system(host));
    NpmEnvironment environment = new NpmEnvironment(host, manifest, config);
    List<Call> calls = new ArrayList<>();
    if (hooks) {
      manifest
          .script("pre" + name)
          .ifPresent(body -> add(calls, "pre" + name, body, shell, environment));
    }
    if (name.equals("restart") && manifest.script(name).isEmpty()) {
      calls.addAll(restart(circumstances));
    } else {
      add(calls, name, written().get(0), shell, environment);
    }
    if (hooks) {
      manifest
          .script("post" + name)
          .ifPresent(body -> add(calls, "post" + name, body, shell, environment));
    }
    return calls;
  }

  private void add(
      List<Call> calls, String event, String body, Shell shell, NpmEnvironment environment) {
    if (body.indexOf('\0') >= 0) {
      throw new Refusal(
          manifest.json().get("scripts").get(event).at(),
          "the script holds a NUL character",
          "Remove it.");
    } else if (!body.isEmpty()) {
      calls.add(
          new Call(
              event,
              new Command.Script(shell, List.of(body)),
              Folder.of(manifest.folder()),
              environment.of(event, body),
              event.equals(name) ? Call.Role.MAIN : Call.Role.HOOK));
    }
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
        calls.add(
            new Call(
                call.label(), call.command(), call.folder(), call.environment(), Call.Role.HOOK));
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
