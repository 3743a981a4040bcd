package jog.core.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.shell.Shell;
import jog.core.store.Config;
import jog.core.store.Setting;

/**
 * The inputs of a recipe, apart from its own file.
 *
 * @param shell the shell asked for on the command line
 * @param runsHooks whether pre and post scripts run
 * @param arguments the task's arguments, for a recipe that inserts them itself
 * @param answers the task's answers so far, with those for its optional variables
 * @param assumesYes whether {@code --yes} was given
 * @param quiet whether {@code --quiet} was given
 */
public record RecipeContext(
    Host host,
    Config config,
    Optional<String> shell,
    boolean runsHooks,
    ToolBehavior behavior,
    List<String> arguments,
    Map<String, String> answers,
    boolean assumesYes,
    boolean quiet) {
  /** Chooses the shell: the command line's, else the file's, else the setting, else the default. */
  public Shell shell(Optional<String> fromFile) {
    return shell
        .or(() -> fromFile)
        .or(() -> config.get(Setting.SHELL))
        .map(Shell::parse)
        .orElseGet(() -> Shell.forTaskFiles(host));
  }

  /** The command line's shell, else the system's, for tools that have no shell setting. */
  public Shell systemShell() {
    return shell.map(Shell::parse).orElseGet(() -> Shell.system(host));
  }

  public RecipeContext withHost(Host newHost) {
    return new RecipeContext(
        newHost, config, shell, runsHooks, behavior, arguments, answers, assumesYes, quiet);
  }
}
