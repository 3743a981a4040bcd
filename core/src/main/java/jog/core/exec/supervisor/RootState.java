package jog.core.exec.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import jog.core.exec.process.Signal;
import jog.core.plan.Step;
import jog.core.plan.StepIndex;
import jog.core.task.RelativePath;
import org.jspecify.annotations.Nullable;

/**
 * The run as a whole. It ends when its plan has ended and its services have stopped. While watching
 * it ends only by a signal, and runs the plan again on request.
 */
final class RootState extends StepState {
  private enum Phase {
    NEW,
    RUNNING,
    /** Ending what the plan has left behind, before it runs again. */
    CLEARING,
    ENDED
  }

  private Step plan;
  private List<Step.Service> services = List.of();
  private Phase phase = Phase.NEW;
  private int status;

  /** Present while watching. It gets the status each time that the plan ends by itself. */
  private @Nullable IntConsumer onPlanEnd;

  /** The changes that the next run of the plan has to follow. */
  private final List<FileChange> changes = new ArrayList<>();

  /** What is to be printed once the panes have closed. */
  private final List<Runnable> heldMessages = new ArrayList<>();

  private boolean isPaused;

  /** The group that is running outside any other. */
  private @Nullable GroupState group;

  RootState(Context context, Step plan) {
    super(context);
    this.plan = plan;
  }

  void watch(IntConsumer callback) {
    onPlanEnd = callback;
  }

  /** The services of the plan. */
  List<Step.Service> services() {
    return services;
  }

  /**
   * With services there is one screen for the run, and it shows the group that the run ends with.
   */
  @SuppressWarnings("ReferenceEquality") // An equal group may also stand earlier in the plan.
  boolean showsInPanes(Step.Group definition) {
    return services.isEmpty() || plan.last() == definition;
  }

  void onGroupStarted(GroupState started) {
    group = started;
  }

  boolean hasOpenPanes() {
    return group != null && group.isInteractive() && !group.isFinished();
  }

  /** Returns false if no panes are open, so that the message can be printed now. */
  boolean holdBack(Runnable message) {
    return hasOpenPanes() && heldMessages.add(message);
  }

  void onPanesClosed() {
    if (!services.isEmpty()) {
      // Leaving the panes stops the services, so it ends the watch too.
      onPlanEnd = null;
    }
    run().services().releaseRequested();
  }

  @Override
  void start() {
    phase = Phase.RUNNING;
    isPaused = false;

    changes.forEach(change -> run().sharedTasks().forgetUnless(plan, change::spares));
    changes.clear();
    run().services().forgetFailures();
    run().services().forgetLateFailures();
    setPlan(plan);
    Step started = plan;
    if (!services.isEmpty()) {
      publish(listener -> listener.servicesPlanned(started));
    }
    runChild(started, this::onEnd);
  }

  private void setPlan(Step step) {
    StepIndex index = StepIndex.of(step);
    services = index.services();
    plan = step;
    if (run().isInteractive() && !services.isEmpty() && StepIndex.lastGroup(step).isEmpty()) {
      String label = index.sharedTasks().isEmpty() ? "jog" : index.sharedTasks().get(0).label();
      plan = new Step.Group(List.of(new Step.Group.Job(label, step, List.of())), 1, false);
    }
  }

  private void onEnd(int planStatus) {
    phase = Phase.ENDED;
    status = planStatus;
    group = null;
    heldMessages.forEach(message -> publish(listener -> message.run()));
    heldMessages.clear();
    IntConsumer callback = onPlanEnd;
    if (callback == null) {
      if (planStatus != 0) {
        run().services().onPlanFailed();
      }
      List<String> labels = run().services().requestedLabels();
      if (!labels.isEmpty()) {
        publish(listener -> listener.onlyServicesLeft(labels));
      }
    } else if (isPaused || !changes.isEmpty()) {
      clearAndRunAgain();
    } else if (cancelledBy().isEmpty()) {
      int reported = result();
      publish(listener -> callback.accept(reported));
    }
  }

  private int result() {
    return run().services().lateFailure().orElse(status);
  }

  /** Called after each event. */
  void settle() {
    boolean mayRunAgain = onPlanEnd != null && cancelledBy().isEmpty();
    run().services().stopUnused(mayRunAgain);
    if (phase == Phase.ENDED && !mayRunAgain && run().services().active().isEmpty()) {
      finish(result());
    }
  }

  /** Ends the plan's steps, and leaves the services to their own rules. */
  void stopPlan() {
    super.onCancel(Cancellation.internal(Signal.TERM));
  }

  @Override
  void onCancel(Cancellation cancellation) {
    run().services().onSignal(cancellation.signal());
    super.onCancel(cancellation);
  }

  /** Stops the plan until the next {@link #rerun}. */
  void pause() {
    isPaused = true;
    changes.clear();
    endRun();
  }

  /** Restarts only some jobs if that is enough, and else the whole plan. */
  void rerun(Step next, Set<RelativePath> matchedGlobs) {
    if (cancelledBy().isPresent() || onPlanEnd == null) {
      return;
    }
    FileChange change = new FileChange(next, matchedGlobs, run().services());
    change
        .outdatedServices()
        .forEach(key -> run().services().find(key).ifPresent(ServiceState::markOutdated));
    setPlan(next);
    if (phase != Phase.NEW && !restartInGroup(change)) {
      isPaused = false;
      changes.add(change);
      endRun();
    }
  }

  private boolean restartInGroup(FileChange change) {
    GroupState running = group;
    if (running == null || running.isFinished() || running.isStopping()) {
      return false;
    }
    List<String> labels = running.definition().labels();
    for (Step.Group next : StepIndex.of(plan).groups()) {
      if (next.labels().equals(labels) && change.isConfinedTo(next, plan)) {
        return running.restartChanged(next, change);
      }
    }
    return false;
  }

  private void endRun() {
    if (phase == Phase.RUNNING) {
      stopPlan();
    } else if (phase == Phase.ENDED) {
      clearAndRunAgain();
    }
  }

  private void clearAndRunAgain() {
    phase = Phase.CLEARING;
    run()
        .effects()
        .terminateLeftovers(
            job(),
            () -> {
              phase = Phase.ENDED;
              if (!changes.isEmpty() && cancelledBy().isEmpty()) {
                start();
              }
            });
  }
}
