package jog.core.workflow;

import java.util.Optional;
import jog.core.plan.Request;
import jog.core.store.LastRun;

/** How a command ends. */
public sealed interface Outcome {
  Outcome SUCCESS = new Exited(0);

  /** The user cancelled a menu or a question. The status is that of Ctrl-C. */
  Outcome CANCELLED = new Exited(130);

  /** All the work is done. */
  record Exited(int status) implements Outcome {
    @Override
    public int requireExitStatus() {
      return status;
    }
  }

  /** The launcher is to run this script once the JVM has ended. */
  record HandedOff(String script) implements Outcome {
    @Override
    public int requireExitStatus() {
      throw new IllegalStateException("There is no launcher to run the script");
    }
  }

  /**
   * The launcher is to replace itself with a second JVM, which can get the caller's signals.
   *
   * @param request what the user has picked and answered so far, if anything
   * @param repeated present if the request came from this command line of the history
   */
  record NeedsSupervisor(Optional<Request> request, Optional<LastRun> repeated) implements Outcome {
    public NeedsSupervisor(Optional<Request> request) {
      this(request, Optional.empty());
    }

    @Override
    public int requireExitStatus() {
      throw new IllegalStateException("There is no launcher to start a second JVM");
    }
  }

  /** The status, for a caller that has no launcher and so can get no other outcome. */
  int requireExitStatus();
}
