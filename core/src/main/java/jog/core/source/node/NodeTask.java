package jog.core.source.node;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Json;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.NodeJs;
import jog.core.host.SearchPath;
import jog.core.host.Walk;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/**
 * A task of nps, ache or node-build-util.
 *
 * @param command empty for a function, which the helper runs
 * @param helper the helper's name, then the file that it loads, then what tells it the function
 */
record NodeTask(String name, String command, Path folder, List<String> helper, boolean isSilent)
    implements Recipe {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Has a helper list what a file holds. */
  static Node list(Host host, String helper, Path file, List<String> arguments) {
    return new NodeJs(host.visiting(Walk.parent(file)))
        .evaluate(helper, file, arguments, PATIENCE, text -> Json.parse(text, file, false));
  }

  @Override
  public List<String> written() {
    return List.of(command.isEmpty() ? "# a function, computed when run" : command);
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    Host host = circumstances.host();
    Path file = Path.of(helper.get(1));
    // These tools themselves run their commands wherever they were called.
    Folder where = Folder.of(circumstances.tool().isEmpty() ? folder : host.directory());
    SearchPath path =
        SearchPath.of(host.with(EnvVar.values(LocalPrograms.installed(host, folder))));
    List<EnvVar> environment =
        List.of(
            EnvVar.routine(
                "PATH",
                host.installation().file("lib/as").map(path::before).orElse(path).value(),
                "node_modules/.bin"));
    if (!command.isEmpty()) {
      return List.of(
          new Call(
              name,
              new Command.Script(circumstances.systemShell(), List.of(command)),
              where,
              environment,
              Call.Role.MAIN));
    }
    List<String> words = new ArrayList<>(new NodeJs(host).command(helper.get(0), file));
    words.addAll(helper.subList(2, helper.size()));
    return List.of(
        new Call(
            name,
            new Command.Computed(words, host.shown(file) + ": " + name),
            where,
            environment,
            Call.Role.MAIN));
  }
}
