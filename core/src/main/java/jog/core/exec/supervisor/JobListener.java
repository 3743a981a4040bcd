package jog.core.exec.supervisor;

import java.util.List;
import jog.core.exec.process.ChildStreams;
import jog.core.exec.process.ProcessListener;
import jog.core.exec.process.StartFailure;
import jog.core.plan.Step;

/**
 * Receives the events of a run. All but {@link #output} arrive in order on one thread, and no
 * process starts before the events that precede it have been delivered.
 */
public interface JobListener {
  /** How the streams of the job's processes are to be connected. */
  ChildStreams streamsFor(Job job);

  void groupStarted(Job parent, JobGroup group);

  /** The job at this index of the group has started, perhaps not for the first time. */
  void jobStarted(JobGroup group, int index, Job job);

  void message(Job job, Step.Message message);

  void skipped(Job job, Step.Skip skip);

  /**
   * A task will not run, because its dependency failed or was stopped in another part of the run.
   */
  void dependencyFailed(Job job, Step.Once dependency, boolean stopped);

  void commandStarting(Job job, Step.Run run);

  void commandNotStarted(Job job, StartFailure failure);

  void commandExited(Job job, Step.Run run, int status, long nanos);

  /**
   * Takes bytes that a process wrote to a pipe, on the thread that read them.
   *
   * @return false if nobody reads jog's output any more, which ends the run
   */
  boolean output(Job job, ProcessListener.Channel channel, byte[] buffer, int length);

  /** jog itself threw an exception while working for the job, which therefore fails. */
  void crashed(Job job, Throwable failure);

  void jobExited(Job job);

  void groupEnded(Job parent, JobGroup group, List<JobStatus> statuses);

  /** A plan that has services is about to run, perhaps not for the first time. */
  void servicesPlanned(Step plan);

  /** A service is about to start in this job, which ends with {@link #jobExited}. */
  void serviceStarted(Job job, Step.Service service);

  void serviceChanged(Job job, Step.Service service, ServiceEvent event);

  /** The plan has ended, and these services run on until a signal comes. */
  void onlyServicesLeft(List<String> labels);
}
