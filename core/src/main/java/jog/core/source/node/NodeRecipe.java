package jog.core.source.node;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/**
 * A task of nps, ache or node-build-util, which is a shell command or a JavaScript function.
 *
 * @param command empty for a function
 * @param functionCall runs the function; unused if there is a command
 */
public record NodeRecipe(
    String name, String command, Path folder, NodeScriptCall functionCall, boolean isSilent)
    implements Recipe {
  /** A recipe whose command is shown before it runs. */
  public NodeRecipe(String name, String command, Path folder, NodeScriptCall functionCall) {
    this(name, command, folder, functionCall, /* isSilent= */ false);
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(command.isEmpty() ? "# a function, computed when run" : command);
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    Host host = context.host();
    Path workingFolder = context.behavior().runsInCallersFolder() ? host.directory() : folder;
    List<EnvVar> environment = List.of(LocalPrograms.toVariable(searchPath(host)));
    return List.of(
        new ProcessSpec(
            name,
            taskCommand(context),
            RelativePath.of(workingFolder),
            environment,
            ProcessSpec.Role.MAIN));
  }

  private TaskCommand taskCommand(RecipeContext context) {
    if (!command.isEmpty()) {
      return new TaskCommand.Script(context.systemShell(), List.of(command));
    }
    Host host = context.host();
    return new TaskCommand.Computed(
        functionCall.toCommand(host), host.displayPath(functionCall.file()) + ": " + name);
  }

  private SearchPath searchPath(Host host) {
    SearchPath path =
        SearchPath.of(host.withEnv(EnvVar.toMap(LocalPrograms.pathVariable(host, folder))));
    // lib/as lets a script call nps where that is not installed. It is last, so the real one wins.
    return host.installation().file("lib/as").map(path::append).orElse(path);
  }
}
