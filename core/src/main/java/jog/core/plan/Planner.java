package jog.core.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.problem.Limits;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskFlow;

/** Makes the plan for a request. It reads files, and runs nothing. */
public final class Planner {
  /** What a task takes over from the one that runs it. */
  private record Caller(ProjectEnvironment surroundings, String member, boolean ignoreErrors) {}

  private final PlanOptions options;
  private final QuestionCollector questions;
  private final DotenvLoader dotenvLoader;
  private final boolean single;
  private final List<Problem> unmet = new ArrayList<>();
  private final Map<String, Step.Once> once = new HashMap<>();
  private final Set<String> named = new HashSet<>();
  private final Map<String, String> path = new LinkedHashMap<>();
  private final List<RelativePath> watch = new ArrayList<>();
  private int tasks;

  private Planner(Request request) {
    this.options = request.options();
    this.questions = new QuestionCollector(options.answers());
    this.dotenvLoader = new DotenvLoader(options.dotenv());
    this.single = request.work() instanceof Request.SingleTask;
  }

  public static Plan plan(Project project, Request request) {
    Planner planner = new Planner(request);
    Step step =
        planner.work(
            request.work(),
            new Caller(
                new ProjectEnvironment(project, request.options(), planner.dotenvLoader),
                "",
                request.options().ignoreErrors()));
    return planner.questions.plan(
        step, planner.watch, planner.unmet, planner.dotenvLoader.loads(), request.label());
  }

  private Step work(Request.Work work, Caller caller) {
    if (work instanceof Request.SingleTask one) {
      return named(one.target(), caller);
    } else if (work instanceof Request.MultipleTasks several) {
      return group(several.targets(), several.parallel(), caller);
    } else if (work instanceof Request.Program program) {
      return caller.surroundings.programStep(program);
    }
    Request.PerMember across = (Request.PerMember) work;
    List<Step.Group.Job> jobs = new ArrayList<>();
    for (Request.PerMember.Part part : across.parts()) {
      jobs.add(
          new Step.Group.Job(
              part.member().name(),
              work(part.work(), entering(part.member(), caller)),
              part.after()));
    }
    return jobs.size() == 1
        ? jobs.get(0).step()
        : new Step.Group(jobs, limit(across.defaultLimit()), options.concurrency().keepGoing());
  }

  private Step group(List<Target> targets, boolean together, Caller caller) {
    List<Step.Group.Job> jobs = new ArrayList<>();
    for (Target target : targets) {
      jobs.add(
          new Step.Group.Job(
              String.join(
                      " ",
                      target.label(),
                      PosixQuoting.joinWords(
                          target.words().stream().filter(word -> !word.equals("--")).toList()))
                  .strip(),
              named(target, caller),
              List.of()));
    }
    return new Step.Group(
        jobs, together ? limit(Integer.MAX_VALUE) : 1, options.concurrency().keepGoing());
  }

  private int limit(int fallback) {
    return options.concurrency().jobs() > 0 ? options.concurrency().jobs() : fallback;
  }

  private Caller entering(Member member, Caller caller) {
    return new Caller(
        new ProjectEnvironment(member.project(), options, dotenvLoader),
        member.name() + TargetSelector.MEMBER_SEPARATOR,
        caller.ignoreErrors);
  }

  /** A task that is named runs each time that it is named, and its first run also meets needs. */
  private Step named(Target target, Caller caller) {
    return named.add(key(target)) ? needed(target, caller) : task(target, caller);
  }

  private Step needed(Target target, Caller caller) {
    Step.Once step = once.get(key(target));
    if (step == null) {
      step = new Step.Once(key(target), target.label(), task(target, caller));
      once.put(step.key(), step);
    }
    return step;
  }

  private static String key(Target target) {
    return identity(target.task()) + target.words();
  }

  private static String identity(Task task) {
    return task.location().file() + ":" + task.name();
  }

  private Step task(Target target, Caller outer) {
    Task task = target.task();
    Caller entered = target.member().map(member -> entering(member, outer)).orElse(outer);
    Caller caller =
        new Caller(
            entered.surroundings, entered.member, outer.ignoreErrors || task.flow().ignoreErrors());
    enter(task, caller.member + task.name());
    TaskStepFactory own =
        new TaskStepFactory(
            caller.surroundings,
            target,
            questions,
            single && path.size() == 1 ? "" : caller.member + task.name());
    Step step =
        own.skippedBy()
            .<Step>map(condition -> new Step.Skip(task.name(), condition.describe()))
            .orElseGet(() -> withNeeds(task, own, entered, caller));
    path.remove(identity(task));
    return step;
  }

  /**
   * @param ofNeeds the caller of its needs, whose failures it does not ignore
   */
  private Step withNeeds(Task task, TaskStepFactory own, Caller ofNeeds, Caller caller) {
    TaskFlow flow = task.flow();
    own.ask();
    unmet.addAll(own.unmet());
    watch.addAll(flow.watch());
    List<Step> all = new ArrayList<>();
    targets(flow.needs(), task, caller, own, List.of())
        .forEach(need -> all.add(needed(need, ofNeeds)));
    List<Step> steps = new ArrayList<>(own.message());
    List<Target> series = targets(flow.series(), task, caller, own, own.passedOn());
    if (options.concurrency().keepGoing() && series.size() > 1) {
      steps.add(group(series, false, caller));
    } else {
      series.forEach(each -> steps.add(named(each, caller)));
    }
    if (!flow.parallel().isEmpty()) {
      steps.add(group(targets(flow.parallel(), task, caller, own, own.passedOn()), true, caller));
    }
    steps.addAll(own.commands(caller.ignoreErrors));
    all.add(own.guarded(Step.Series.of(steps)));
    Step step = Step.Series.of(all);
    for (TaskFlow.Reference cleanup : flow.cleanup()) {
      step = new Step.Finally(step, cleanup(cleanup, task, own, caller));
    }
    return step;
  }

  private Step cleanup(
      TaskFlow.Reference reference, Task holder, TaskStepFactory own, Caller caller) {
    return TaskLink.cleanupTask(caller.surroundings.project(), reference)
        .map(other -> task(other, caller))
        .orElseGet(() -> own.beside(holder.name() + " (finally)", reference.text()).orElseThrow());
  }

  private List<Target> targets(
      List<TaskFlow.Reference> references,
      Task holder,
      Caller caller,
      TaskStepFactory own,
      List<String> arguments) {
    List<Target> targets = new ArrayList<>();
    for (TaskFlow.Reference reference : references) {
      for (Target target :
          TargetSelector.resolveReference(
              caller.surroundings.project(), reference, holder, options.runsHooks())) {
        // Passed-on words are arguments, never answers.
        List<String> words =
            TaskArguments.join(
                target.task(),
                own.filled(target).words(),
                Stream.concat(Stream.of("--"), arguments.stream()).toList());
        targets.add(new Target(target.task(), words, target.member()));
      }
    }
    return targets;
  }

  private void enter(Task task, String label) {
    if (path.containsKey(identity(task))) {
      List<String> circle =
          path.entrySet().stream()
              .dropWhile(each -> !each.getKey().equals(identity(task)))
              .map(Map.Entry::getValue)
              .toList();
      throw new RefusalException(
          task.location(),
          "tasks run each other in a circle: " + String.join(" → ", circle) + " → " + label,
          "Remove one of these links.");
    } else if (path.size() >= Limits.MAX_TASK_DEPTH) {
      throw new RefusalException(
          task.location(),
          "tasks run each other more than " + Limits.MAX_TASK_DEPTH + " deep",
          "List them in one `series`.");
    } else if (++tasks > Limits.MAX_PLANNED_TASKS) {
      throw new RefusalException(
          task.location(),
          "the plan has more than " + Limits.MAX_PLANNED_TASKS + " tasks",
          "Use `needs` for what should run only once.");
    }
    path.put(identity(task), label);
  }
}
