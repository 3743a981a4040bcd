package jog.core.task;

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
 */
public record Circumstances(Host host, Config config, Optional<String> shell, boolean hooks) {
  /** The shell for a file's commands, given the one that the file names. */
  public Shell shell(Optional<String> written) {
    return shell
        .or(() -> written)
        .or(() -> config.get(Setting.SHELL))
        .map(Shell::named)
        .orElseGet(() -> Shell.standard(host));
  }
}
