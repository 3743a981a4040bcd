package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;

/**
 * A group as its listeners see it in a run with services. A job that starts a service shows that
 * service's state. In panes, the run's other services follow the group's own jobs.
 */
final class GroupWithServices implements JobGroup {
  private final RunState run;
  private final GroupState group;
  private final Step.Group definition;

  /** For each job, the key of its service, if it has one. */
  private final List<Optional<String>> keys = new ArrayList<>();

  GroupWithServices(RunState run, GroupState group, List<Step.Service> services) {
    this.run = run;
    this.group = group;
    Step.Group own = group.definition();
    List<Step.Group.Job> jobs = new ArrayList<>(own.jobs());
    jobs.forEach(job -> keys.add(StepIndex.lastService(job.step()).map(Step.Service::key)));
    for (Step.Service service : services) {
      if (group.isInteractive() && !keys.contains(Optional.of(service.key()))) {
        jobs.add(new Step.Group.Job(service.label(), service, List.of()));
        keys.add(Optional.of(service.key()));
      }
    }
    this.definition = new Step.Group(jobs, own.limit(), own.keepGoing());
  }

  @Override
  public Step.Group definition() {
    return definition;
  }

  @Override
  public boolean isInteractive() {
    return group.isInteractive();
  }

  @Override
  public List<JobStatus> statuses() {
    return run.read(
        () -> {
          List<JobStatus> own = group.statuses();
          return IntStream.range(0, keys.size()).mapToObj(index -> statusOf(index, own)).toList();
        });
  }

  private JobStatus statusOf(int index, List<JobStatus> own) {
    String label = definition.jobs().get(index).label();
    JobStatus waiting = new JobStatus(label, JobState.WAITING, 0, 0);
    JobStatus job = index < own.size() ? own.get(index) : waiting;
    Optional<ServiceState> service = serviceAt(index);
    if (service.isPresent() && (service.get().isActive() || job.state() != JobState.RUNNING)) {
      return service.get().status(label);
    }
    boolean waitsForService =
        job.state() == JobState.RUNNING
            && !group.isRunningCommand(index)
            && run.services().isAnyStarting();
    return waitsForService ? waiting : job;
  }

  private Optional<ServiceState> serviceAt(int index) {
    return keys.get(index).flatMap(run.services()::find);
  }

  private boolean isOwn(int index) {
    return index < group.definition().jobs().size();
  }

  @Override
  public void stop(int index, Signal signal) {
    run.update(
        () -> {
          if (isOwn(index)) {
            group.stopJob(index, signal);
          }
          serviceAt(index)
              .ifPresent(
                  service -> {
                    service.cancelSuccessor();
                    service.stop(signal);
                  });
        });
  }

  @Override
  public void restart(int index, Signal signal) {
    run.update(
        () -> {
          Optional<ServiceState> service = serviceAt(index);
          if (isOwn(index) && service.filter(ServiceState::isUp).isEmpty()) {
            group.restartJob(index, signal);
          } else if (!group.isFinished()) {
            service.ifPresent(it -> run.services().restart(it, signal));
          }
        });
  }

  @Override
  public boolean isCancelled() {
    return group.isCancelled();
  }

  @Override
  public void close() {
    group.close();
  }
}
