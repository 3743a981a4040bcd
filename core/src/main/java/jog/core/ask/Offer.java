package jog.core.ask;

import java.util.LinkedHashMap;
import java.util.Map;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Task;
import jog.core.task.Variable;

/**
 * What a menu offers.
 *
 * @param start the submenu that is open at first
 * @param documented whether commands stand beside descriptions
 */
public record Offer(
    Project project, Entry start, Options options, Interview.Mode mode, boolean documented) {
  public Request request(Task task) {
    // An answer from the command line is for whichever task has that variable.
    Map<String, String> answers = new LinkedHashMap<>(options.answers());
    answers.keySet().retainAll(task.variables().stream().map(Variable::name).toList());
    return Request.of(
        Target.of(task),
        new Options(
            answers,
            options.shell(),
            options.hooks(),
            options.ignoreErrors(),
            options.environment()));
  }

  public Interview interview(Task task) {
    return Interview.of(project, request(task), mode);
  }
}
