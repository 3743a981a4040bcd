package jog.core.source.node;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.NodeJsRunner;
import jog.core.host.SearchPath;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A task of nps, ache or node-build-util.
 *
 * @param command empty for a function, which the helper runs
 * @param helper the helper's name, then the file that it loads, then what tells it the function
 */
public record NodeRecipe(
    String name, String command, Path folder, List<String> helper, boolean isSilent)
    implements Recipe {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Has a helper list what a file holds. */
  public static Node list(Host host, String helper, Path file, List<String> arguments) {
    return new NodeJsRunner(host.workingIn(FilePaths.parent(file)))
        .evaluate(helper, file, arguments, PATIENCE, text -> JsonReader.parse(text, file, false));
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(command.isEmpty() ? "# a function, computed when run" : command);
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    Path file = Path.of(helper.get(1));

    RelativePath where =
        RelativePath.of(context.behavior().runsInCallersFolder() ? host.directory() : folder);
    SearchPath path =
        SearchPath.of(host.withEnv(EnvVar.toMap(LocalPrograms.pathVariable(host, folder))));
    List<EnvVar> environment =
        List.of(
            EnvVar.implicit(
                "PATH",
                host.installation().file("lib/as").map(path::append).orElse(path).value(),
                "node_modules/.bin"));
    if (!command.isEmpty()) {
      return List.of(
          new ProcessSpec(
              name,
              new TaskCommand.Script(context.systemShell(), List.of(command)),
              where,
              environment,
              ProcessSpec.Role.MAIN));
    }
    List<String> words = new ArrayList<>(new NodeJsRunner(host).command(helper.get(0), file));
    words.addAll(helper.subList(2, helper.size()));
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Computed(words, host.displayPath(file) + ": " + name),
            where,
            environment,
            ProcessSpec.Role.MAIN));
  }
}
