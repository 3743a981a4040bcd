package jog.core.ask;

import java.util.List;
import jog.core.plan.Options;
import jog.core.plan.Plan;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.problem.Refusal;
import jog.core.source.Project;

/**
 * What a menu offers.
 *
 * @param start the name of the submenu that is open at first; empty for the top
 * @param last the name of the task that ran last, to be selected at first
 * @param documented whether commands stand beside descriptions
 */
public record Offer(
    Project project,
    String start,
    String last,
    Options options,
    Interview.Mode mode,
    boolean documented) {
  /** The submenus from the top down to the one that is open at first. */
  public List<Place> path() {
    return Place.top(project).pathTo(start);
  }

  public Offer withDryRun(boolean wanted) {
    return new Offer(
        project, start, last, options, new Interview.Mode(wanted, mode.agreed()), documented);
  }

  public Offer withCommands(boolean wanted) {
    return new Offer(project, start, last, options, mode, wanted);
  }

  /** Throws a {@link Refusal} if the place's task cannot be planned. */
  public Interview interview(Place place) {
    return Interview.of(
        project, Request.of(place.target(), options.forTask(place.target().task())), mode);
  }

  public Interview interview(List<Place> places, boolean together) {
    return Interview.of(
        project,
        new Request(Request.work(places.stream().map(Place::target).toList(), together), options),
        mode);
  }

  /** The plan, also where the task could not run as things are. */
  public Plan preview(Place place) {
    return withDryRun(true).interview(place).plan();
  }

  /** Whether a condition would skip the place's task now. */
  public boolean isSkipped(Place place) {
    if (place.task().map(task -> task.flow().terms().conditions().isEmpty()).orElse(true)) {
      return false;
    }
    try {
      Step step = preview(place).step();
      while (step instanceof Step.Once
          || step instanceof Step.Finally
          || (step instanceof Step.If guarded && guarded.holds(project.host()))) {
        step = step.parts().get(0);
      }
      return step instanceof Step.Skip || step instanceof Step.If;
    } catch (Refusal unplannable) {
      return false;
    }
  }
}
