package jog.core.exec.service;

import jog.core.plan.Readiness;
import jog.core.problem.ProblemDetail;

/** Why a service failed. */
public sealed interface ServiceProblem extends ProblemDetail {
  record PortTaken(String service, int port) implements ServiceProblem {
    @Override
    public String cause() {
      return service + " cannot start: port " + port + " is already taken";
    }

    @Override
    public String fix() {
      return "Stop what listens there, or add `reuse: true` to use it as the service.";
    }
  }

  /** The obstacle is what the last probe found, or empty. */
  record NotReadyInTime(String service, Readiness readiness, String obstacle)
      implements ServiceProblem {
    @Override
    public String cause() {
      return service
          + " was not ready within "
          + Readiness.formatMillis(readiness.timeoutMillis())
          + (readiness.isEmpty() ? "" : ": jog waited until " + readiness.describe())
          + (obstacle.isEmpty() ? "" : " (" + obstacle + ")");
    }

    @Override
    public String fix() {
      return readiness.isEmpty()
          ? "With `stop` and no probe, jog waits for the command to exit. If it stays up, add a `port`, `url`, `log` or `command`."
          : "Check the probe, or raise the service's `timeout`.";
    }
  }

  record Ended(String service, int status, boolean wasReady) implements ServiceProblem {
    @Override
    public String cause() {
      return service + " exited with " + status + (wasReady ? "" : " before it was ready");
    }

    @Override
    public String fix() {
      return status == 0
          ? "A service has to stay up. If it detaches, give it a `stop` command."
          : "";
    }
  }

  record StopFailed(String service, int status) implements ServiceProblem {
    @Override
    public String cause() {
      return "the `stop` command of " + service + " exited with " + status;
    }

    @Override
    public String fix() {
      return "The service may still be up.";
    }
  }
}
