package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.app.workflow.LaunchInfo;
import jog.app.workflow.TrustPrompt;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;
import jog.core.workflow.TaskSelector;

/**
 * Runs the task that the first arguments name. The others are its answers and arguments.
 *
 * @param showsCommands applies if the name turns out to be that of a submenu
 * @param commandLine the whole command line, under which the plan may be cached
 */
record RunCommand(
    List<String> arguments,
    boolean ifPresent,
    PlanOptions planOptions,
    RunOptions runOptions,
    boolean showsCommands,
    List<String> commandLine)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    NameResolver exactNames =
        ifPresent ? project.optionalNames() : NameResolver.withoutPrefixes(project.tree());
    // A catch-all file gets every word that is no name.
    if (arguments.get(0).contains("=") && project.catchAllTask().isEmpty()) {
      LeadingAssignments leading = LeadingAssignments.find(arguments, exactNames).orElse(null);
      if (leading != null) {
        PlanOptions answered = planOptions.plusAnswers(leading.answers());
        return new RunCommand(
                leading.rest(), ifPresent, answered, runOptions, showsCommands, commandLine)
            .execute(context);
      }
    }
    if (TargetSelector.isPattern(project, arguments.get(0))) {
      return new RunManyCommand(
              new TaskPatterns(arguments, TaskPatterns.Order.UNSPECIFIED, ifPresent),
              planOptions,
              runOptions)
          .execute(context);
    } else if (ifPresent && !exactNames.resolvesToTask(arguments)) {
      project.failIfBrokenFileMayDefine(arguments.get(0)::equals);
      warnOfFallbackFile(context, arguments.get(0));
      return Outcome.SUCCESS;
    }
    Optional<Target> catchAll = TaskSelector.withoutPrefixes(project).selectCatchAll(arguments);
    if (catchAll.isPresent()) {
      return context.workflow(runOptions).run(project, Request.of(catchAll.get(), planOptions));
    }
    boolean mayBeLocked =
        !project.lockedTasks().isEmpty()
            && !runOptions.mode().dryRun()
            && exactNames.find(arguments.get(0)).isEmpty();
    if (mayBeLocked && new TrustPrompt(context.app()).offer(project, project.lockedTasks())) {
      return execute(context.withProject(project.reload()));
    }
    NameResolver names =
        (ifPresent ? exactNames : TaskLookup.namesAsTyped(context))
            .withAnswers(planOptions.answers());
    Optional<Member> subproject = TaskLookup.findSubproject(project, names, arguments);
    if (subproject.isPresent()) {
      return enter(context, subproject.get());
    }
    NameResolver.Match match = TaskLookup.find(context, names, arguments);
    Optional<Task> task = match.node().taskToRun();
    return task.isPresent()
        ? runTask(context, task.get(), match.remainingWords())
        : openSubmenu(context, match);
  }

  /** A fallback source's task may be absent only because its file is broken. */
  private static void warnOfFallbackFile(CommandContext context, String name) {
    if (SourceKind.hasFallbackPrefix(name)) {
      for (TaskFile file : context.project().tree().fallback().files()) {
        if (name.startsWith(file.source().prefix())) {
          context.printProblems(file.problems());
        }
      }
    }
  }

  /** {@code backend test} is {@code backend#test}, and {@code backend} alone opens its submenu. */
  private Outcome enter(CommandContext context, Member subproject) {
    if (arguments.size() == 1) {
      return new MenuCommand(() -> planOptions, runOptions, showsCommands)
          .open(context, subproject);
    }
    List<String> words = arguments.subList(1, arguments.size());
    int nameLength = 1;
    if (!TargetSelector.isPattern(subproject.project(), words.get(0))) {
      CommandContext inside = context.withProject(subproject.project());
      NameResolver names = NameResolver.withoutPrefixes(subproject.project().tree());
      NameResolver.Match match = TaskLookup.find(inside, names, words);
      if (match.node().taskToRun().isEmpty()) {
        return openSubmenu(inside, match);
      }
      nameLength = words.size() - match.remainingWords().size();
    }
    List<String> joined = new ArrayList<>();
    joined.add(subproject.name() + "#" + String.join(":", words.subList(0, nameLength)));
    joined.addAll(words.subList(nameLength, words.size()));
    return new RunCommand(joined, ifPresent, planOptions, runOptions, showsCommands, commandLine)
        .execute(context);
  }

  private Outcome runTask(CommandContext context, Task task, List<String> taskArguments) {
    Project project = context.project();
    LaunchInfo launch = context.app().launch();
    Target target = TaskSelector.withoutPrefixes(project).select(task, taskArguments);
    // On a resume, the JVM before this one has shown the file's warnings.
    if (!runOptions.quiet() && launch.resumeState().isEmpty()) {
      project.fileOf(task).ifPresent(file -> context.printProblems(file.problems()));
    }
    Outcome outcome = context.workflow(runOptions).run(project, Request.of(target, planOptions));
    if (outcome instanceof Outcome.HandedOff && launch.planCache().isPresent()) {
      launch.planCache().get().cacheTask(project, commandLine, task, context.console().err());
    }
    return outcome;
  }

  private Outcome openSubmenu(CommandContext context, NameResolver.Match match) {
    String name = match.node().name();
    context.project().failIfBrokenFileMayDefine(other -> other.startsWith(name + ":"));
    MenuCommand menu = new MenuCommand(() -> planOptions, runOptions, showsCommands);
    if (match.remainingWords().isEmpty()
        && match.node().isSubmenu()
        && (context.app().canShowMenu() || !runOptions.mode().runs())) {
      return menu.open(context, name);
    }
    if (!runOptions.mode().printsLine()) {
      menu.list(context, name);
    }
    throw TaskLookup.notATask(match.node());
  }
}
