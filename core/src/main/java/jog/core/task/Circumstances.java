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
 * @param hooks whether pre and post scripts run
 * @param tool the tool that jog stands in for, whose habits then apply; or empty
 * @param arguments for a recipe that places them itself
 */
public record Circumstances(
    Host host,
    Config config,
    Optional<String> shell,
    boolean hooks,
    String tool,
    List<String> arguments) {
  /** The shell for a file's commands, given the one that the file names. */
  public Shell shell(Optional<String> written) {
    return shell
        .or(() -> written)
        .or(() -> config.get(Setting.SHELL))
        .map(Shell::named)
        .orElseGet(() -> Shell.standard(host));
  }

  /** For tools that always use the system's shell. */
  public Shell systemShell() {
    return shell.map(Shell::named).orElseGet(() -> Shell.system(host));
  }

  public Circumstances with(Host other) {
    return new Circumstances(other, config, shell, hooks, tool, arguments);
  }
}
