package jog.core.ask;

import java.util.List;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.Task;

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
    Task task = place.task().orElseThrow();
    return Interview.of(place.project(), Request.of(Target.of(task), options.forTask(task)), mode);
  }
}
