package jog.core.exec.supervisor;

import java.util.List;
import jog.core.problem.Problem;

/** A change in a service's life. */
public sealed interface ServiceEvent {
  /** The obstacle is what the last probe found, or empty. */
  record Waiting(String obstacle) implements ServiceEvent {}

  record Ready(long nanos) implements ServiceEvent {}

  /** Something that jog did not start serves in its place. */
  record Reused() implements ServiceEvent {}

  record Restarting(int status, int count, long pauseMillis) implements ServiceEvent {}

  record Stopping() implements ServiceEvent {}

  record Failed(Problem problem, List<String> lastLines) implements ServiceEvent {}
}
