package jog.core.plan;

import java.util.List;

/**
 * Everything that a request will do. The preview, the dry run and the run all come from this.
 *
 * @param open the questions that have no answer yet; their placeholders still stand in the steps
 * @param confirmations what must be agreed to before anything runs
 */
public record Plan(Step step, List<Question> open, List<String> confirmations) {
  public Plan {
    open = List.copyOf(open);
    confirmations = List.copyOf(confirmations);
  }
}
