package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.task.Condition;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.ServiceSettings;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.task.WordParser;

/** Makes one task's own part of a plan: its conditions, questions, message and commands. */
final class TaskStepFactory {
  private final ProjectEnvironment environment;
  private final Task task;
  private final QuestionCollector questions;
  private final String qualifier;
  private final List<String> arguments;
  private final RecipeContext recipeContext;
  private final TemplateFiller filler;

  /**
   * Registers the task's variables, and looks up their answers.
   *
   * @param qualifier what qualifies the keys of its answers; see {@link QuestionCollector}
   */
  TaskStepFactory(
      ProjectEnvironment environment,
      Target target,
      QuestionCollector questions,
      String qualifier) {
    this.environment = environment;
    this.task = target.task();
    this.questions = questions;
    this.qualifier = qualifier;
    TaskArguments words = TaskArguments.of(target, questions.givenKeys());
    this.arguments = words.arguments();

    // Later answers take precedence.
    Map<String, String> answers = new LinkedHashMap<>();
    if (!task.variables().isEmpty()) {
      Map<String, String> replVariables = ReplVariables.of(environment.project());
      for (Variable variable : task.variables()) {
        if (replVariables.containsKey(variable.name())) {
          answers.put(variable.name(), replVariables.get(variable.name()));
        }
      }
    }
    answers.putAll(questions.register(task, qualifier));
    answers.putAll(words.answers());
    if (qualifier.isEmpty()) {
      questions.sharePositionalAnswers(words.answers());
    }
    this.recipeContext = environment.recipeContext(arguments, answers);
    this.filler =
        new TemplateFiller(
            new Step.Run.Origin(environment.project(), task),
            answers,
            arguments,
            environment.host());
  }

  /** The first condition that skips the task and its dependencies at plan time, if any. */
  Optional<Condition> skippingCondition() {
    for (Condition condition : task.flow().preconditions().conditions()) {
      if (condition.skipsAtPlanTime(taskHost())) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  /** An error for each variable under {@code requires} that is not set. */
  List<Problem> unmetRequirements() {
    List<Problem> problems = new ArrayList<>();
    for (String name : task.flow().preconditions().requiredEnv()) {
      if (!taskHost().hasNonEmptyEnv(name)) {
        problems.add(
            Problem.error(task.location(), new PlanProblem.RequiredEnvNotSet(task.name(), name)));
      }
    }
    return problems;
  }

  /** Adds the task's unanswered variables and its confirmation to the plan's questions. */
  void collectQuestions() {
    for (Variable variable : filler.unansweredVariables()) {
      if (isAnsweredByEnvironment(variable.name())) {
        continue;
      }
      Optional<Step.Run> choicesCommand =
          variable.choicesFrom().flatMap(command -> auxiliaryStep("choices-from", command));
      questions.addQuestion(
          new Question(
              questions.keyOf(variable, qualifier), variable, choicesCommand, pathBase(variable)));
    }
    if (!task.flow().confirm().isEmpty()) {
      questions.addConfirmation(filler.fillForDisplay(task.flow().confirm()));
    }
  }

  private Optional<Path> pathBase(Variable variable) {
    if (variable.type() != Variable.Type.PATH) {
      return Optional.empty();
    }
    Path folder = taskFolder();
    // In `directory: packages/{{name}}`, the answer is a path from `packages`.
    while (folder != null
        && Placeholders.bracedNames(folder.toString()).contains(variable.name())) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }

  private boolean isAnsweredByEnvironment(String name) {
    if (task.recipe().wordParser().filter(WordParser::readsEnvironment).isEmpty()) {
      return false;
    }
    Step.Run run = toRun(task.recipe().processes(recipeContext).get(0));
    Host host = environment.host().withEnv(EnvVar.toMap(run.environment()));
    // The first test keeps the value, which may be a secret, out of the access log.
    return host.hasNonEmptyEnv(name) || host.env(name) != null;
  }

  /** Wraps a step in a {@link Step.Conditional} for each of the task's conditions. */
  Step withConditions(Step body) {
    Step step = body;
    for (Condition condition : task.flow().preconditions().conditions()) {
      List<Path> paths = pathsToCheckAtRunTime(condition);
      Step.Skip otherwise = new Step.Skip(task.name(), filler.fillForDisplay(condition.describe()));
      boolean negated = condition.unless() && !paths.isEmpty();
      step = new Step.Conditional(otherwise, paths, negated, step);
    }
    return step;
  }

  private List<Path> pathsToCheckAtRunTime(Condition condition) {
    if (!condition.matchesOsAndEnv(taskHost())) {
      // This is an `unless` that cannot hold, whatever files exist.
      return List.of();
    }
    return condition.exists().stream()
        .map(path -> environment.host().resolve(taskFolder(), filler.fillForDisplay(path)))
        .toList();
  }

  /** Fills this task's answers into the arguments that it gives to another task. */
  List<String> fillArguments(List<String> words) {
    return words.stream().flatMap(word -> filler.fillArgument(word).stream()).toList();
  }

  /**
   * The arguments for the tasks in {@code series} and {@code parallel}; none if it has a command.
   */
  List<String> forwardedArguments() {
    return task.recipe().commandsAsWritten().isEmpty() ? arguments : List.of();
  }

  List<Step> messageSteps() {
    return task.metadata().message().isEmpty()
        ? List.of()
        : List.of(new Step.Message(filler.fillForDisplay(task.metadata().message())));
  }

  /** The task's processes in order, hooks included. */
  List<Step> commandSteps() {
    List<Step> steps = new ArrayList<>();
    for (ProcessSpec spec : task.recipe().processes(recipeContext)) {
      steps.add(WindowsCommandAdapter.adapt(toRun(spec), environment.host()));
    }
    return steps;
  }

  /**
   * A step for another command, with the task's folder, shell and environment but not its
   * arguments. Empty if the task's source has no such commands.
   */
  Optional<Step.Run> auxiliaryStep(String label, String command) {
    return task.recipe()
        .auxiliaryProcess(label, List.of(command), recipeContext)
        .map(spec -> toRun(spec).withoutArguments());
  }

  /** The host with the environment that the task's command will have. */
  private Host taskHost() {
    List<EnvVar> variables = emptyCommand().map(Step.Run::environment).orElse(List.of());
    return environment.host().withEnv(EnvVar.toMap(variables));
  }

  private Path taskFolder() {
    return emptyCommand().map(Step.Run::folder).orElse(environment.project().root());
  }

  /** A step with the task's folder and environment, even if it has no command of its own. */
  private Optional<Step.Run> emptyCommand() {
    return auxiliaryStep(task.name(), "");
  }

  private Step.Run toRun(ProcessSpec spec) {
    Host host = environment.host();
    Path folder =
        host.resolve(spec.folder().base(), filler.fillForDisplay(spec.folder().written()));
    List<EnvVar> jogEnv = List.of(RecursionGuard.variableFor(task, host));
    return filler.toRun(
        environment.applyTo(spec, task.flow().preconditions().dotenv(), folder, jogEnv));
  }

  /** The service's probes, with the answers filled in. */
  Readiness readiness(ServiceSettings service) {
    return new Readiness(
        fillProbe(service.port(), service, ServiceSettings::parsePort),
        fillProbe(service.url(), service, ServiceSettings::parseUrl),
        fillProbe(service.log(), service, ServiceSettings::parseLogRegex),
        serviceCommand("probe", service.command()),
        service.timeoutMillis());
  }

  private String fillProbe(
      String written, ServiceSettings service, BiConsumer<String, Location> check) {
    if (filler.mentionsSecret(written)) {
      throw new RefusalException(service.location(), new PlanProblem.SecretInProbe());
    }
    String text = filler.fillForDisplay(written);
    // While a question is open, its placeholder is still there.
    if (!written.isEmpty() && filler.unansweredVariables().isEmpty()) {
      check.accept(text, service.location());
    }
    return text;
  }

  /** Empty if the command is. */
  Optional<Step.Run> serviceCommand(String purpose, String command) {
    return command.isEmpty()
        ? Optional.empty()
        : auxiliaryStep(task.name() + " (" + purpose + ")", command);
  }
}
