package jog.core.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.RelativePath;
import jog.core.task.ServiceSettings;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskProblem;

/** Makes the plan for a request. It reads files, and runs nothing. */
public final class Planner {
  /**
   * The project that a task is planned in.
   *
   * @param labelPrefix {@code MEMBER#} inside a workspace member; else empty
   */
  private record Scope(ProjectEnvironment environment, String labelPrefix) {}

  private final PlanOptions options;
  private final QuestionCollector questions;
  private final DotenvLoader dotenvLoader;
  private final boolean isSingleTask;
  private final ToolFlags toolFlags;
  private final List<Problem> unmetRequirements = new ArrayList<>();
  private final List<RelativePath> watchGlobs = new ArrayList<>();

  /** The steps of the tasks that run at most once, by key. */
  private final Map<String, Step> sharedSteps = new HashMap<>();

  private final Set<String> namedKeys = new HashSet<>();
  private final ServiceLinks serviceLinks = new ServiceLinks();

  /** The labels of the tasks being planned, by identity, the outermost first. */
  private final Map<String, String> stack = new LinkedHashMap<>();

  private int taskCount;

  private Planner(Request request, ToolFlags toolFlags, Set<String> declaredKeys) {
    this.toolFlags = toolFlags;
    this.options = request.options();
    this.questions = new QuestionCollector(options.answers(), declaredKeys);
    this.dotenvLoader = new DotenvLoader(options.dotenv());
    this.isSingleTask = request.work() instanceof Request.SingleTask;
  }

  public static Plan plan(Project project, Request request) {
    return plan(project, request, ToolFlags.NONE);
  }

  public static Plan plan(Project project, Request request, ToolFlags toolFlags) {
    Planner planner = new Planner(request, toolFlags, Set.of());
    Step step = planner.planWork(request.work(), planner.scopeOf(project, ""));
    if (planner.questions.hasMisplacedAnswer()) {
      planner = new Planner(request, toolFlags, planner.questions.declaredKeys());
      step = planner.planWork(request.work(), planner.scopeOf(project, ""));
    }
    if (!request.options().allowsUnusedAnswers()) {
      planner.questions.failOnUnusedAnswer(request.label());
    }
    return planner.toPlan(step);
  }

  private Plan toPlan(Step step) {
    return new Plan(
        step,
        questions.openQuestions(),
        questions.confirmations(),
        questions.answerKeys(),
        questions.secretKeys(),
        watchGlobs,
        unmetRequirements,
        dotenvLoader.loads());
  }

  private Scope scopeOf(Project project, String labelPrefix) {
    return new Scope(
        new ProjectEnvironment(project, options, dotenvLoader, toolFlags), labelPrefix);
  }

  private Scope scopeOf(Member member) {
    return scopeOf(member.project(), member.name() + TargetSelector.MEMBER_SEPARATOR);
  }

  private Step planWork(Request.Work work, Scope scope) {
    if (work instanceof Request.SingleTask single) {
      return planRequested(single.target(), scope);
    } else if (work instanceof Request.MultipleTasks multiple) {
      return group(multiple.targets(), multiple.parallel(), target -> planRequested(target, scope));
    } else if (work instanceof Request.Program program) {
      return ignoringFailureIf(options.ignoreErrors(), scope.environment.programStep(program));
    }
    return planMembers((Request.PerMember) work);
  }

  private Step planMembers(Request.PerMember work) {
    List<Step.Group.Job> jobs = new ArrayList<>();
    for (Request.PerMember.Part part : work.parts()) {
      jobs.add(
          new Step.Group.Job(
              part.member().name(), planWork(part.work(), scopeOf(part.member())), part.after()));
    }
    return jobs.size() == 1
        ? jobs.get(0).step()
        : new Step.Group(jobs, jobLimit(work.defaultLimit()), options.concurrency().keepGoing());
  }

  private Step group(List<Target> targets, boolean parallel, Function<Target, Step> planJob) {
    List<Step.Group.Job> jobs = new ArrayList<>();
    for (Target target : targets) {
      List<String> arguments = target.words().stream().filter(word -> !word.equals("--")).toList();
      String label = (target.label() + " " + PosixQuoting.joinWords(arguments)).strip();
      boolean takesSlot = !parallel || target.task().flow().service().isEmpty();
      jobs.add(new Step.Group.Job(label, planJob.apply(target), List.of(), takesSlot));
    }
    return new Step.Group(
        jobs, parallel ? jobLimit(Integer.MAX_VALUE) : 1, options.concurrency().keepGoing());
  }

  private int jobLimit(int defaultLimit) {
    return options.concurrency().jobs() > 0 ? options.concurrency().jobs() : defaultLimit;
  }

  private Step planRequested(Target target, Scope scope) {
    Step step = planNamed(target, scope);
    return Step.UsesServices.of(
        serviceLinks.startedBy(key(target)), Step.UsesServices.Use.REQUESTED, step);
  }

  /**
   * A task runs each time that it is named, unless it is a service. The first time, it shares its
   * run with {@code needs}.
   */
  private Step planNamed(Target target, Scope scope) {
    return namedKeys.add(key(target)) || target.task().flow().service().isPresent()
        ? planOnce(target, "", scope)
        : planTask(target, scope);
  }

  private Step planOnce(Target target, String neededBy, Scope scope) {
    String key = key(target);
    Step step = sharedSteps.get(key);
    if (step == null) {
      step = planTask(target, scope);
      sharedSteps.put(key, step);
    }
    return new Step.Once(key, target.label(), neededBy, target.task().flow().watch(), step);
  }

  private static String key(Target target) {
    return identity(target.task()) + target.words();
  }

  private static String identity(Task task) {
    return task.location().file() + ":" + task.name();
  }

  private Step planTask(Target target, Scope outer) {
    Task task = target.task();
    Scope scope = target.member().map(this::scopeOf).orElse(outer);
    String label = scope.labelPrefix + task.name();
    push(task, label);
    boolean isOnlyNamedTask = isSingleTask && stack.size() == 1;
    TaskStepFactory own =
        new TaskStepFactory(scope.environment, target, questions, isOnlyNamedTask ? "" : label);
    Step step =
        own.skippingCondition()
            .<Step>map(condition -> new Step.Skip(task.name(), condition.describe()))
            .orElseGet(() -> planFlow(target, own, scope));
    stack.remove(identity(task));
    return step;
  }

  /** The task's dependencies, then its body, then its cleanups. */
  private Step planFlow(Target target, TaskStepFactory own, Scope scope) {
    Task task = target.task();
    TaskFlow flow = task.flow();
    own.collectQuestions();
    unmetRequirements.addAll(own.unmetRequirements());
    watchGlobs.addAll(flow.watch());

    List<Target> needs = resolve(flow.needs(), task, scope, own, List.of());
    List<Step> steps = new ArrayList<>();
    for (Target need : needs) {
      steps.add(planOnce(need, scope.labelPrefix + task.name(), scope));
    }
    List<Target> series = resolve(flow.series(), task, scope, own, own.forwardedArguments());
    List<Target> parallel = resolve(flow.parallel(), task, scope, own, own.forwardedArguments());
    Step body = planBody(flow, series, parallel, own, scope);
    Set<String> services =
        serviceLinks.add(key(target), task, keys(needs), keys(series), keys(parallel)).used();
    List<Step> cleanups = new ArrayList<>();
    flow.cleanup().forEach(cleanup -> cleanups.add(planCleanup(cleanup, task, own, scope)));

    if (flow.service().isPresent()) {
      Step.Service service = toService(target, scope, own, body, cleanups, services);
      steps.add(
          own.withConditions(
              Step.UsesServices.of(services, Step.UsesServices.Use.NEEDED, service)));
      Step step = Step.Series.of(steps);
      return service.has(Step.Service.Option.REUSE) ? new Step.Reuse(service, step) : step;
    }
    steps.add(
        own.withConditions(Step.UsesServices.of(services, Step.UsesServices.Use.NEEDED, body)));
    Step step = Step.Series.of(steps);
    for (Step cleanup : cleanups) {
      step =
          new Step.Finally(
              step, Step.UsesServices.of(services, Step.UsesServices.Use.OPTIONAL, cleanup));
    }
    return step;
  }

  private static List<String> keys(List<Target> targets) {
    List<String> keys = new ArrayList<>();
    for (Target target : targets) {
      keys.add(key(target));
    }
    return keys;
  }

  private Step.Service toService(
      Target target,
      Scope scope,
      TaskStepFactory own,
      Step body,
      List<Step> cleanups,
      Set<String> dependencies) {
    ServiceSettings settings = target.task().flow().service().orElseThrow();
    Set<Step.Service.Option> chosen = EnumSet.noneOf(Step.Service.Option.class);
    if (settings.restart()) {
      chosen.add(Step.Service.Option.RESTART);
    }
    if (settings.reuse()) {
      chosen.add(Step.Service.Option.REUSE);
    }
    if (options.concurrency().keepGoing()) {
      chosen.add(Step.Service.Option.KEEP_GOING);
    }
    if (isSingleTask && stack.size() == 1) {
      chosen.add(Step.Service.Option.FOREGROUND);
    }
    return new Step.Service(
        key(target),
        scope.labelPrefix + target.task().name(),
        settings.location(),
        body,
        own.readiness(settings),
        own.serviceCommand("stop", settings.stop()),
        cleanups,
        dependencies,
        chosen);
  }

  private Step planBody(
      TaskFlow flow, List<Target> series, List<Target> parallel, TaskStepFactory own, Scope scope) {
    // A service's crash has to be seen, or it would not be restarted.
    boolean mayIgnore = flow.service().isEmpty();
    // The failure is ignored here, outside the other task, whose dependents must still see it.
    Function<Target, Step> planSubtask =
        target -> ignoringFailureIf(mayIgnore && flow.ignoreErrors(), planNamed(target, scope));
    List<Step> steps = new ArrayList<>(own.messageSteps());
    if (options.concurrency().keepGoing() && series.size() > 1) {
      steps.add(group(series, /* parallel= */ false, planSubtask));
    } else {
      series.forEach(target -> steps.add(planSubtask.apply(target)));
    }
    if (!parallel.isEmpty()) {
      steps.add(group(parallel, /* parallel= */ true, planSubtask));
    }
    for (Step command : own.commandSteps()) {
      steps.add(
          ignoringFailureIf(mayIgnore && (flow.ignoreErrors() || options.ignoreErrors()), command));
    }
    return Step.Series.of(steps);
  }

  private Step planCleanup(
      TaskFlow.Reference reference, Task task, TaskStepFactory own, Scope scope) {
    return TaskLink.cleanupTask(scope.environment.project(), reference)
        .map(target -> ignoringFailureIf(task.flow().ignoreErrors(), planTask(target, scope)))
        .orElseGet(
            () -> own.auxiliaryStep(task.name() + " (finally)", reference.text()).orElseThrow());
  }

  private static Step ignoringFailureIf(boolean ignores, Step step) {
    return ignores ? new Step.IgnoreFailure(step) : step;
  }

  private List<Target> resolve(
      List<TaskFlow.Reference> references,
      Task task,
      Scope scope,
      TaskStepFactory own,
      List<String> arguments) {
    List<Target> targets = new ArrayList<>();
    for (TaskFlow.Reference reference : references) {
      for (Target target :
          TargetSelector.resolveReference(
              scope.environment.project(), reference, task, options.runsHooks())) {
        // After `--`, forwarded arguments cannot be taken for positional answers.
        List<String> forwarded = Stream.concat(Stream.of("--"), arguments.stream()).toList();
        List<String> words =
            TaskArguments.join(target.task(), own.fillArguments(target.words()), forwarded);
        targets.add(new Target(target.task(), words, target.member()));
      }
    }
    return targets;
  }

  private void push(Task task, String label) {
    if (stack.containsKey(identity(task))) {
      List<String> cycle =
          new ArrayList<>(
              stack.entrySet().stream()
                  .dropWhile(each -> !each.getKey().equals(identity(task)))
                  .map(Map.Entry::getValue)
                  .toList());
      cycle.add(label);
      throw new RefusalException(task.location(), new TaskProblem.TaskCycle(cycle));
    } else if (stack.size() >= Limits.MAX_TASK_DEPTH) {
      throw new RefusalException(task.location(), new PlanProblem.PlanTooDeep());
    } else if (++taskCount > Limits.MAX_PLANNED_TASKS) {
      throw new RefusalException(task.location(), new PlanProblem.PlanTooLarge());
    }
    stack.put(identity(task), label);
  }
}
