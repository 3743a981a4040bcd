package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.SearchPath;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;

/**
 * The recipe of one {@code package.json} script and its hooks.
 *
 * @param hasHooks false where the package manager knows no hooks
 */
record NpmScript(PackageJson packageJson, String name, boolean hasHooks) implements Recipe {
  NpmScript(PackageJson packageJson, String name) {
    this(packageJson, name, true);
  }

  @Override
  public List<String> commandsAsWritten() {
    return List.of(body());
  }

  /** The declared body, or else the default for this name. */
  String body() {
    Optional<String> declared = packageJson.script(name);
    if (declared.isPresent()) {
      return declared.get();
    }
    return switch (name) {
      case "start" -> "node server.js";
      case "restart" -> "npm stop --if-present && npm start";
      default -> "env";
    };
  }

  @Override
  public List<String> hookNames() {
    return hasHooks ? List.of("pre" + name, "post" + name) : List.of();
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    return context.behavior().packageScripts() != ToolBehavior.PackageScripts.PLAIN
        ? ScriptLifecycle.processes(this, context)
        : processesWithoutNpm(context);
  }

  /** As pqr and nrun run a script: npm's variables are not set, and hooks have hooks too. */
  private List<ProcessSpec> processesWithoutNpm(RecipeContext context) {
    String body = packageJson.script(name).orElse("");
    List<ProcessSpec> processes = new ArrayList<>(hookWithoutNpm("pre" + name, context));
    if (!body.isEmpty()) {
      TaskCommand command = new TaskCommand.Script(context.systemShell(), List.of(body));
      List<Path> bin = List.of(LocalPrograms.binFolder(packageJson.folder()));
      EnvVar path = LocalPrograms.toVariable(SearchPath.of(context.host()).prepend(bin));
      processes.add(mainProcess(command, List.of(path)));
    }
    processes.addAll(hookWithoutNpm("post" + name, context));
    return processes;
  }

  private List<ProcessSpec> hookWithoutNpm(String hook, RecipeContext context) {
    if (!context.runsHooks() || packageJson.script(hook).orElse("").isEmpty()) {
      return List.of();
    }
    return ScriptLifecycle.asHooks(new NpmScript(packageJson, hook).processesWithoutNpm(context));
  }

  private ProcessSpec mainProcess(TaskCommand command, List<EnvVar> environment) {
    return new ProcessSpec(
        name, command, RelativePath.of(packageJson.folder()), environment, ProcessSpec.Role.MAIN);
  }
}
