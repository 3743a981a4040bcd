package jog.core.exec.supervisor;

import java.util.List;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;

/** A running group of jobs, which any thread may inspect and control. */
public interface JobGroup {
  Step.Group definition();

  /** Whether it stays open until {@link #close}, and lets the other jobs go on after a failure. */
  boolean isInteractive();

  /** In the order of the definition's jobs. */
  List<JobStatus> statuses();

  /** Signals a running job, or keeps a waiting one from starting. */
  void stop(int index, Signal signal);

  /** Signals the job if it is running, and then starts it again. */
  void restart(int index, Signal signal);

  /** Whether a signal is ending the whole group. */
  boolean isCancelled();

  /** Stops the jobs that still run, and lets an interactive group end. */
  void close();
}
