package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.app.cli.Command;
import jog.app.cli.CommandParser;
import jog.app.cli.PrintCommand;
import jog.app.cli.RequestCommand;
import jog.app.cli.SequenceCommand;
import jog.app.flags.FlagParser;
import jog.core.exec.output.OutputStyle;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import jog.core.task.ToolBehavior;
import jog.core.text.Line;
import jog.core.workflow.RunOptions;

/**
 * The tool that jog stands in for and its host, with what dialects use to build their commands.
 *
 * @param tool the name that jog was called by
 */
public record DialectContext(String tool, Host host, ToolBehavior behavior) {
  /** The exit status of a refusal or a failed check, in every dialect. */
  public static final int FAILURE_STATUS = 1;

  DialectContext withHost(Host other) {
    return new DialectContext(tool, other, behavior);
  }

  DialectContext startedIn(Path folder) {
    return withHost(host.startedIn(folder));
  }

  /** Loads the tool's own file, or refuses if it is missing or broken. */
  Project loadProject(SourceKind source) {
    return loadProject(source, Optional.empty());
  }

  /** Loads the given file if there is one, and otherwise the nearest of that kind. */
  Project loadProject(SourceKind source, Optional<Path> file) {
    Project project = ProjectLoader.load(host, LoadOptions.of(source, behavior).withFile(file));
    project.failIfShadowedByBrokenFile(null);
    if (project.tree().files().isEmpty()) {
      throw new RefusalException(new DialectProblem.NoFileForTool(tool));
    }
    return project;
  }

  /** Returns a project for the current folder, with no task file read. */
  Project emptyProject() {
    return new Project(
        host,
        new Config(host),
        LoadOptions.of(SourceKind.JOG, behavior),
        host.directory(),
        false,
        new TaskTree(List.of()));
  }

  /** Returns the task of exactly this name, or refuses. */
  Task requireTask(Project project, String name) {
    return project
        .tree()
        .findByName(name)
        .flatMap(TaskNode::task)
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(name, null));
  }

  /** Returns the task that the first argument names, with the others as its arguments. */
  Target requireTarget(Project project, List<String> arguments) {
    return Target.withArguments(
        requireTask(project, arguments.get(0)), arguments.subList(1, arguments.size()));
  }

  /** Returns options that add these variables to the environment, and never show their values. */
  PlanOptions optionsWithEnv(Map<String, String> variables) {
    return PlanOptions.DEFAULT.withEnvironment(
        variables.entrySet().stream()
            .map(entry -> new EnvVar(entry.getKey(), entry.getValue(), tool, EnvVar.Kind.SECRET))
            .toList());
  }

  /** Returns a command that runs the work, and announces each command on standard error. */
  Command run(Project project, Request.Work work, PlanOptions options) {
    return new RequestCommand(
        project, new Request(work, options), RunOptions.DEFAULT.withOutput(OutputStyle.RAW));
  }

  /** Returns a command that runs the work, and prints nothing of jog's own. */
  Command runQuietly(Project project, Request.Work work, PlanOptions options) {
    return new RequestCommand(
        project,
        new Request(work, options),
        RunOptions.DEFAULT.withOutput(OutputStyle.RAW).withQuiet(true));
  }

  Command runQuietly(Project project, Target target) {
    return runQuietly(project, new Request.SingleTask(target), PlanOptions.DEFAULT);
  }

  /** Returns a command that runs a program. The variables take precedence over inherited ones. */
  Command exec(List<String> programAndArguments, Map<String, String> variables) {
    return runQuietly(
        emptyProject(), Request.Program.of(programAndArguments), optionsWithEnv(variables));
  }

  /** Returns the command for one of jog's own command lines. */
  Command jog(String... arguments) {
    return jog(List.of(arguments), List.of());
  }

  Command jog(List<String> arguments, List<EnvVar> environment) {
    return CommandParser.parse(arguments, host, environment);
  }

  /** Returns a command that prints on standard output. */
  Command print(List<String> lines) {
    return PrintCommand.of(toLines(lines));
  }

  /** Returns a command that prints on standard error, and exits with the status. */
  Command printNotices(List<String> lines, int status) {
    return new PrintCommand(List.of(), toLines(lines), status);
  }

  /** Returns a command that prints on standard error, and then executes the next one. */
  Command printNoticesThen(List<String> lines, Command next) {
    return new SequenceCommand(List.of(printNotices(lines, 0), next));
  }

  /** Returns a command that first warns of each of these files whose encoding had to be guessed. */
  Command warnOfEncodingsThen(List<Path> filesRead, Command next) {
    List<Problem> warnings =
        filesRead.stream().flatMap(file -> host.encodingWarning(file).stream()).toList();
    return warnings.isEmpty()
        ? next
        : new SequenceCommand(
            List.of(new PrintCommand(List.of(), ProblemText.of(warnings, host), 0), next));
  }

  Command printVersion() {
    return print(List.of(host.installation().version()));
  }

  Command printUsage(String synopsis, FlagParser parser) {
    List<String> lines = new ArrayList<>();
    lines.add("Usage: " + tool + " " + synopsis);
    lines.add("");
    lines.add("This is jog, standing in for " + tool + ". It takes these flags:");
    parser.usages().forEach(usage -> lines.add("  " + usage));
    return print(lines);
  }

  private static List<Line> toLines(List<String> lines) {
    return lines.stream().map(Line::of).toList();
  }
}
