package jog.core.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The steps of some kinds at and below a step, each in the order of the plan. */
public record StepIndex(
    List<Step.Run> runs,
    List<Step.Once> sharedTasks,
    List<Step.Group> groups,
    List<Step.Service> services,
    List<Step.UsesServices> serviceUsers) {
  public static StepIndex of(Step root) {
    return of(root.flatten());
  }

  /** Of these steps alone, and not those below them. */
  public static StepIndex of(List<Step> steps) {
    StepIndex index =
        new StepIndex(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Collector collector = new Collector(index);
    for (Step step : steps) {
      step.accept(collector);
    }
    return index;
  }

  /** The keys of the services that were asked for by name, and so run until a signal comes. */
  public Set<String> requestedServices() {
    Set<String> keys = new HashSet<>();
    for (Step.UsesServices user : serviceUsers) {
      if (user.use() == Step.UsesServices.Use.REQUESTED) {
        keys.addAll(user.keys());
      }
    }
    return keys;
  }

  /** The service that a step ends by starting, if it does. */
  public static Optional<Step.Service> lastService(Step step) {
    return of(List.of(step.last())).services.stream().findFirst();
  }

  /** The group that a step ends with, if it does. */
  public static Optional<Step.Group> lastGroup(Step step) {
    return of(List.of(step.last())).groups.stream().findFirst();
  }

  /** Adds a step to the index, and returns whether it belongs there. */
  private record Collector(StepIndex index) implements Step.Visitor<Boolean> {
    @Override
    public Boolean visitRun(Step.Run step) {
      return index.runs.add(step);
    }

    @Override
    public Boolean visitOnce(Step.Once step) {
      return index.sharedTasks.add(step);
    }

    @Override
    public Boolean visitGroup(Step.Group step) {
      return index.groups.add(step);
    }

    @Override
    public Boolean visitService(Step.Service step) {
      return index.services.add(step);
    }

    @Override
    public Boolean visitUsesServices(Step.UsesServices step) {
      return index.serviceUsers.add(step);
    }

    @Override
    public Boolean visitReuse(Step.Reuse step) {
      return false;
    }

    @Override
    public Boolean visitMessage(Step.Message step) {
      return false;
    }

    @Override
    public Boolean visitSkip(Step.Skip step) {
      return false;
    }

    @Override
    public Boolean visitSeries(Step.Series step) {
      return false;
    }

    @Override
    public Boolean visitConditional(Step.Conditional step) {
      return false;
    }

    @Override
    public Boolean visitIgnoreFailure(Step.IgnoreFailure step) {
      return false;
    }

    @Override
    public Boolean visitFinally(Step.Finally step) {
      return false;
    }
  }
}
