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
import jog.core.task.Condition;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Task;
import jog.core.task.Variable;

/** One task's own part of a plan: its conditions, its questions, its message and its commands. */
final class TaskStepFactory {
  private final ProjectEnvironment environment;
  private final Task task;
  private final TemplateFiller filler;
  private final List<String> arguments;
  private final QuestionCollector questions;
  private final String owner;

  /**
   * @param owner see {@link QuestionCollector#key}
   */
  TaskStepFactory(
      ProjectEnvironment environment, Target target, QuestionCollector questions, String owner) {
    this.environment = environment;
    this.task = target.task();
    this.questions = questions;
    this.owner = owner;
    Map<String, String> given = questions.answers(task, owner);
    Set<String> set = new HashSet<>(given.keySet());
    set.removeIf(name -> !questions.isSet(name));
    TaskArguments words = TaskArguments.of(target, set);
    if (owner.isEmpty()) {
      questions.share(words.answers());
    }
    Map<String, String> answers =
        new HashMap<>(
            task.variables().isEmpty() ? Map.of() : ReplVariables.of(environment.project()));
    answers.putAll(given);
    answers.putAll(words.answers());
    this.arguments = words.arguments();
    this.filler = new TemplateFiller(task, answers, arguments, environment.host());
  }

  /** The condition that skips the task with its needs, if any. */
  Optional<Condition> skippedBy() {
    for (Condition condition : task.flow().preconditions().conditions()) {
      if (condition.skipsAtPlanTime(inside())) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  List<Problem> unmet() {
    List<Problem> unmet = new ArrayList<>();
    for (String name : task.flow().preconditions().requiredEnv()) {
      if (!inside().hasNonEmptyEnv(name)) {
        unmet.add(
            Problem.error(
                task.location(),
                "`" + task.name() + "` requires " + name + ", which is not set",
                "Set it in the environment, or load it with --dotenv."));
      }
    }
    return unmet;
  }

  void ask() {
    for (Variable variable : filler.unansweredVariables()) {
      questions.ask(
          new Question(
              questions.key(variable, owner),
              variable,
              variable.choicesFrom().flatMap(command -> beside("choices-from", command))));
    }
    if (!task.flow().confirm().isEmpty()) {
      questions.confirm(filler.fillForDisplay(task.flow().confirm()));
    }
  }

  /** The step, behind the conditions that wait until it is its turn. */
  Step guarded(Step step) {
    Step guarded = step;
    for (Condition condition : task.flow().preconditions().conditions()) {
      List<Path> paths =
          condition.matchesOsAndEnv(inside())
              ? condition.exists().stream()
                  .map(path -> environment.host().resolve(folder(), filler.fillForDisplay(path)))
                  .toList()
              : List.of();
      guarded =
          new Step.Conditional(
              new Step.Skip(task.name(), filler.fillForDisplay(condition.describe())),
              paths,
              condition.unless() && !paths.isEmpty(),
              guarded);
    }
    return guarded;
  }

  /** Another task, with this one's answers put into the words that it gives it. */
  Target filled(Target target) {
    return new Target(
        target.task(), target.words().stream().map(filler::fillArgument).toList(), target.member());
  }

  /** The arguments, if the task has no command to take them. */
  List<String> passedOn() {
    return task.recipe().commandsAsWritten().isEmpty() ? arguments : List.of();
  }

  List<Step> message() {
    return task.metadata().message().isEmpty()
        ? List.of()
        : List.of(new Step.Message(filler.fillForDisplay(task.metadata().message())));
  }

  List<Step> commands() {
    List<Step> steps = new ArrayList<>();
    for (ProcessSpec spec : task.recipe().processes(environment.recipeContext(arguments))) {
      steps.add(run(spec));
    }
    return steps;
  }

  /** A command that runs where and how the task's own does, without its arguments. */
  Optional<Step.Run> beside(String label, String command) {
    return task.recipe()
        .auxiliaryProcess(label, List.of(command), environment.recipeContext(arguments))
        .map(spec -> filler.toRun(surrounded(spec), environment.host()))
        .map(Step.Run::withoutArguments);
  }

  /** The host as the task's command will see it. */
  private Host inside() {
    return environment
        .host()
        .withEnv(
            beside(task.name(), "").map(run -> EnvVar.toMap(run.environment())).orElse(Map.of()));
  }

  private Path folder() {
    return beside(task.name(), "").map(Step.Run::folder).orElse(environment.project().root());
  }

  private Step.Run run(ProcessSpec spec) {
    return WindowsCommandAdapter.adapt(
        filler.toRun(surrounded(spec), environment.host()), environment.host());
  }

  private ProcessSpec surrounded(ProcessSpec spec) {
    Host host = environment.host();
    return environment.applyTo(
        spec,
        task.flow().preconditions().dotenv(),
        host.resolve(spec.folder().base(), filler.fillForDisplay(spec.folder().written())),
        List.of(RecursionGuard.variableFor(task, host)));
  }
}
