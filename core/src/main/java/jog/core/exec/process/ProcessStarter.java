package jog.core.exec.process;

import jog.core.plan.Step;

/** Starts the process of a step. Tests supply one that starts fakes. */
public interface ProcessStarter {
  /** Returns without waiting. The listener may be called on any thread, even before that. */
  ChildProcess start(Step.Run run, ChildStreams streams, ProcessListener listener)
      throws ProcessStartException;
}
