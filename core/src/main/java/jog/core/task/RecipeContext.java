package jog.core.task;

import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.shell.Shell;
import jog.core.store.Config;
import jog.core.store.Setting;

/**
 * What a recipe may depend on beside its file.
 *
 * @param shell the shell asked for on the command line
 * @param runsHooks whether pre and post scripts run
 * @param arguments for a recipe that places them itself
 */
public record RecipeContext(
    Host host,
    Config config,
    Optional<String> shell,
    boolean runsHooks,
    ToolBehavior behavior,
    List<String> arguments) {
  /** The shell for a file's commands, given the one that the file names. */
  public Shell shell(Optional<String> written) {
    return shell
        .or(() -> written)
        .or(() -> config.get(Setting.SHELL))
        .map(Shell::parse)
        .orElseGet(() -> Shell.forTaskFiles(host));
  }

  /** For tools that always use the system's shell. */
  public Shell systemShell() {
    return shell.map(Shell::parse).orElseGet(() -> Shell.system(host));
  }

  public RecipeContext withHost(Host other) {
    return new RecipeContext(other, config, shell, runsHooks, behavior, arguments);
  }
}
