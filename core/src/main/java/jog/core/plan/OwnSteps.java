package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.Problem;
import jog.core.task.Call;
import jog.core.task.Condition;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;

/** One task's own part of a plan: its conditions, its questions, its message and its commands. */
final class OwnSteps {
  private final Surroundings surroundings;
  private final Task task;
  private final Answered answered;
  private final List<String> arguments;
  private final Inquiry inquiry;
  private final String owner;

  /**
   * @param owner see {@link Inquiry#key}
   */
  OwnSteps(Surroundings surroundings, Target target, Inquiry inquiry, String owner) {
    this.surroundings = surroundings;
    this.task = target.task();
    this.inquiry = inquiry;
    this.owner = owner;
    Map<String, String> given = inquiry.answers(task, owner);
    Set<String> set = new HashSet<>(given.keySet());
    set.removeIf(name -> !inquiry.isSet(name));
    Words words = Words.of(target, set);
    if (owner.isEmpty()) {
      inquiry.share(words.answers());
    }
    Map<String, String> answers =
        new HashMap<>(
            task.variables().isEmpty() ? Map.of() : Remembered.of(surroundings.project()));
    answers.putAll(given);
    answers.putAll(words.answers());
    this.arguments = words.arguments();
    this.answered = new Answered(task, answers, arguments, surroundings.host());
  }

  /** The condition that skips the task with its needs, if any. */
  Optional<Condition> skippedBy() {
    for (Condition condition : task.flow().terms().conditions()) {
      if (condition.skips(inside())) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  List<Problem> unmet() {
    List<Problem> unmet = new ArrayList<>();
    for (String name : task.flow().terms().requires()) {
      if (!inside().isFilled(name)) {
        unmet.add(
            Problem.error(
                task.at(),
                "`" + task.name() + "` requires " + name + ", which is not set",
                "Set it in the environment, or load it with --dotenv."));
      }
    }
    return unmet;
  }

  void ask() {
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

  /** The step, behind the conditions that wait until it is its turn. */
  Step guarded(Step step) {
    Step guarded = step;
    for (Condition condition : task.flow().terms().conditions()) {
      List<Path> paths =
          condition.holdsSoFar(inside())
              ? condition.exists().stream()
                  .map(path -> surroundings.host().resolve(folder(), answered.shown(path)))
                  .toList()
              : List.of();
      guarded =
          new Step.If(
              new Step.Skip(task.name(), answered.shown(condition.text())),
              paths,
              condition.unless() && !paths.isEmpty(),
              guarded);
    }
    return guarded;
  }

  /** Another task, with this one's answers put into the words that it gives it. */
  Target filled(Target target) {
    return new Target(
        target.task(), target.words().stream().map(answered::inWord).toList(), target.member());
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

  List<Step> commands(boolean ignoreErrors) {
    List<Step> steps = new ArrayList<>();
    for (Call call : task.recipe().calls(surroundings.circumstances(arguments))) {
      steps.add(run(call, ignoreErrors));
    }
    return steps;
  }

  /** A command that runs where and how the task's own does, without its arguments. */
  Optional<Step.Run> beside(String label, String command) {
    return task.recipe()
        .beside(label, List.of(command), surroundings.circumstances(arguments))
        .map(call -> answered.run(surrounded(call), surroundings.host(), false))
        .map(
            run ->
                new Step.Run(
                    run.label(), run.folder(), run.environment(), run.command(), List.of(), false));
  }

  /** The host as the task's command will see it. */
  private Host inside() {
    return surroundings
        .host()
        .with(
            beside(task.name(), "").map(run -> EnvVar.values(run.environment())).orElse(Map.of()));
  }

  private Path folder() {
    return beside(task.name(), "").map(Step.Run::folder).orElse(surroundings.project().root());
  }

  private Step.Run run(Call call, boolean ignoreErrors) {
    return ForCmd.adapted(
        answered.run(surrounded(call), surroundings.host(), ignoreErrors), surroundings.host());
  }

  private Call surrounded(Call call) {
    Host host = surroundings.host();
    return surroundings.around(
        call,
        task.flow().terms().dotenv(),
        host.resolve(call.folder().base(), answered.shown(call.folder().written())),
        List.of(Callers.entering(task, host)));
  }
}
