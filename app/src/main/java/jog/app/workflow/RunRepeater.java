package jog.app.workflow;

import jog.core.host.Host;
import jog.core.store.LastRun;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** Executes a stored command line. Only the layers above this one can parse it. */
public interface RunRepeater {
  /**
   * Executes the command in its own folder.
   *
   * @param options added to those of the command
   */
  Outcome repeat(LastRun command, Host host, RunOptions options, AppContext app);
}
