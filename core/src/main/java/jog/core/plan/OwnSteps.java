package jog.core.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.task.Call;
import jog.core.task.Task;
import jog.core.task.Variable;

/** One task's own part of a plan: its questions, its message and its commands. */
final class OwnSteps {
  private final Surroundings surroundings;
  private final Task task;
  private final Answered answered;
  private final List<String> arguments;
  private final boolean ignoreErrors;

  /**
   * @param owner see {@link Inquiry#key}
   */
  OwnSteps(
      Surroundings surroundings,
      Target target,
      Inquiry inquiry,
      String owner,
      boolean ignoreErrors) {
    this.surroundings = surroundings;
    this.task = target.task();
    this.ignoreErrors = ignoreErrors;
    Map<String, String> given = inquiry.answers(task, owner);
    Words words = Words.of(target, given.keySet());
    Map<String, String> answers =
        new HashMap<>(
            task.variables().isEmpty() ? Map.of() : Remembered.of(surroundings.project()));
    answers.putAll(given);
    answers.putAll(words.answers());
    this.arguments = words.arguments();
    this.answered = new Answered(task, answers, arguments, surroundings.host());
    for (Variable variable : answered.open()) {
      inquiry.ask(
          new Question(
              inquiry.key(variable, owner),
              variable,
              variable.choicesFrom().flatMap(command -> beside("choices-from", command))));
    }
    if (!task.flow().confirm().isEmpty()) {
      inquiry.confirm(answered.shown(task.flow().confirm()));
    }
  }

  /** The arguments, if the task has no command to take them. */
  List<String> passedOn() {
    return task.recipe().written().isEmpty() ? arguments : List.of();
  }

  List<Step> message() {
    return task.about().message().isEmpty()
        ? List.of()
        : List.of(new Step.Say(answered.shown(task.about().message())));
  }

  List<Step> commands() {
    List<Step> steps = new ArrayList<>();
    for (Call call : task.recipe().calls(surroundings.circumstances())) {
      steps.add(run(call, ignoreErrors));
    }
    return steps;
  }

  /** A command that runs where and how the task's own does, without its arguments. */
  Optional<Step.Run> beside(String label, String command) {
    return task.recipe()
        .beside(label, List.of(command), surroundings.circumstances())
        .map(call -> run(call, false))
        .map(
            run ->
                new Step.Run(
                    run.label(), run.folder(), run.environment(), run.command(), List.of(), false));
  }

  private Step.Run run(Call call, boolean lenient) {
    return answered.run(
        surroundings.around(call, List.of(Callers.entering(task, surroundings.host()))),
        surroundings.host(),
        lenient);
  }
}
