package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;

/** ache's command line. Its own flags may be anywhere, and all else belongs to the task. */
final class AcheDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "ache",
          "--ache-scope DIR",
          "--ache-cwd DIR",
          "-C DIR",
          "--ache-list",
          "--ache-dry-run",
          "--ache-error",
          "--ache-verbose");
  private static final Set<String> FLAGS_WITH_VALUE = Set.of("--ache-scope", "--ache-cwd", "-C");
  private static final String DEBUG_VARIABLE = "JOG_DEBUG";

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    List<String> ownArguments = new ArrayList<>();
    List<String> taskArguments = new ArrayList<>();
    String previous = "";
    for (String argument : arguments) {
      if (argument.startsWith("--ache-")
          || argument.equals("-C")
          || FLAGS_WITH_VALUE.contains(previous)) {
        ownArguments.add(argument);
      } else {
        taskArguments.add(argument);
      }
      previous = argument;
    }
    ParsedFlags flags = FLAGS.parse(ownArguments);
    Project project = loadProject(flags, context);
    Command command = command(flags, taskArguments, project, context);
    if (!flags.has("--ache-verbose")) {
      return command;
    }
    return context.printNoticesThen(
        List.of("ache scope " + project.root() + ", cwd " + project.host().directory()), command);
  }

  /** Loads the tasks of the scope folder, to be run in the working folder. */
  private static Project loadProject(ParsedFlags flags, DialectContext context) {
    Host host = context.host();
    if (flags.has("--ache-error") || flags.has("--ache-verbose")) {
      host = host.withEnv(Map.of(DEBUG_VARIABLE, "1"));
    }
    String defaultFolder = flags.value("-C").orElse(".");
    Path scope = host.resolve(flags.value("--ache-scope").orElse(defaultFolder));
    Path workingFolder = host.resolve(flags.value("--ache-cwd").orElse(defaultFolder));
    Project loaded = context.withHost(host.startedIn(scope)).loadProject(SourceKind.ACHE);
    return new Project(
        host.startedIn(workingFolder),
        loaded.config(),
        loaded.loadOptions(),
        loaded.root(),
        true,
        loaded.tree());
  }

  private static Command command(
      ParsedFlags flags, List<String> arguments, Project project, DialectContext context) {
    if (flags.has("--ache-list")
        || arguments.isEmpty()
        || (arguments.get(0).equals("list") && project.tree().findByName("list").isEmpty())) {
      return context.print(listing(project));
    }
    Task task = context.requireTask(project, arguments.get(0));
    if (flags.has("--ache-dry-run")) {
      return context.print(
          task.recipe().commandsAsWritten().stream().flatMap(String::lines).toList());
    }
    // ache passes arguments only to a function.
    List<String> passed =
        isFunction(project, task) ? arguments.subList(1, arguments.size()) : List.of();
    Map<String, String> debug =
        project
            .host()
            .nonEmptyEnv(DEBUG_VARIABLE)
            .map(value -> Map.of(DEBUG_VARIABLE, value))
            .orElse(Map.of());
    return context.runQuietly(
        project,
        new Request.SingleTask(Target.withArguments(task, passed)),
        context.optionsWithEnv(debug));
  }

  /** ache lists the tasks of {@code achefiles/} before those of {@code achefile.js}. */
  private static List<String> listing(Project project) {
    return project.tasksInFileOrder(project.tree().root()).stream()
        .sorted(Comparator.comparing(task -> task.location().file().endsWith("achefile.js")))
        .map(task -> "  " + task.name())
        .toList();
  }

  private static boolean isFunction(Project project, Task task) {
    Plan plan = Planner.plan(project, Request.of(new Target(task, List.of()), PlanOptions.DEFAULT));
    return plan.step().runs().get(0).command() instanceof TaskCommand.Computed;
  }
}
