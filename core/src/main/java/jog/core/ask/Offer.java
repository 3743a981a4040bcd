package jog.core.ask;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.Variable;

/**
 * What a menu offers.
 *
 * @param start the name of the submenu that is open at first; empty for the top
 * @param documented whether commands stand beside descriptions
 */
public record Offer(
    Project project, String start, Options options, Interview.Mode mode, boolean documented) {
  /** The submenus from the top down to the one that is open at first. */
  public List<Place> path() {
    return Place.top(project).pathTo(start);
  }

  public Offer withDryRun(boolean wanted) {
    return new Offer(
        project, start, options, new Interview.Mode(wanted, mode.agreed()), documented);
  }

  public Offer withCommands(boolean wanted) {
    return new Offer(project, start, options, mode, wanted);
  }

  /** Throws a {@link Refusal} if the place's task cannot be planned. */
  public Interview interview(Place place) {
    Task task = place.task().orElseThrow();
    // An answer from the command line is for whichever task has that variable.
    Map<String, String> answers = new LinkedHashMap<>(options.answers());
    answers.keySet().retainAll(task.variables().stream().map(Variable::name).toList());
    return Interview.of(
        place.project(), Request.of(Target.of(task), options.withAnswers(answers)), mode);
  }
}
