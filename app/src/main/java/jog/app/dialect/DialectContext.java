package jog.app.dialect;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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
import jog.core.problem.RefusalException;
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
 * jog standing in for another tool: what every dialect needs to make its requests.
 *
 * @param tool the name that jog was called by
 */
public record DialectContext(String tool, Host host) {
  /** The status with which these tools refuse. */
  public static final int FAILED = 1;

  ToolBehavior behavior() {
    return switch (tool) {
      case "pqr", "nrun" -> ToolBehavior.OTHER_TOOL.withoutNpmEmulation();
      case "x" -> ToolBehavior.OTHER_TOOL.withCatchAllFiles(ToolBehavior.CatchAllFiles.XFILE_ONLY);
      case "xf" ->
          ToolBehavior.OTHER_TOOL.withCatchAllFiles(ToolBehavior.CatchAllFiles.XF_RULES_ONLY);
      default -> ToolBehavior.OTHER_TOOL;
    };
  }

  Project project(SourceKind source) {
    return project(LoadOptions.of(source, behavior()));
  }

  /** Refuses where the tool's own file is missing or broken. */
  Project project(LoadOptions loadOptions) {
    Project project = ProjectLoader.load(host, loadOptions);
    project.failIfShadowedByBrokenFile(null);
    if (project.tree().files().isEmpty()) {
      throw new RefusalException("there is no file for " + tool + " here or above", "");
    }
    return project;
  }

  DialectContext in(Path folder) {
    return new DialectContext(tool, host.startedIn(folder));
  }

  /** The task of just this name. */
  Task task(Project project, String name) {
    return project
        .tree()
        .findByName(name)
        .flatMap(TaskNode::task)
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(name, null));
  }

  Command run(Project project, Request.Work work, PlanOptions options, boolean quiet) {
    return new RequestCommand(
        project,
        new Request(work, options),
        RunOptions.DEFAULT.withQuiet(quiet).withOutput(OutputStyle.RAW));
  }

  /** The command for one of jog's own command lines. */
  Command jog(List<String> words, List<EnvVar> environment) {
    return CommandParser.parse(words, host, environment);
  }

  Command jog(String... words) {
    return jog(List.of(words), List.of());
  }

  Command print(Stream<String> lines) {
    return PrintCommand.of(lines.map(Line::of).toList());
  }

  /** Prints on standard error, and exits with the status. */
  Command printNotices(List<String> lines, int status) {
    return new PrintCommand(List.of(), lines.stream().map(Line::of).toList(), status);
  }

  /** Prints on standard error, and then executes the command. */
  Command afterNotices(List<String> lines, Command command) {
    return new SequenceCommand(List.of(printNotices(lines, 0), command));
  }

  Command version() {
    return print(Stream.of(host.installation().version()));
  }

  /** What {@code --help} says. */
  Command usage(String words, FlagParser parser) {
    return print(
        Stream.concat(
            Stream.of(
                "Usage: " + tool + " " + words,
                "",
                "This is jog, standing in for " + tool + ". It takes these flags:"),
            parser.usages().stream().map(flag -> "  " + flag)));
  }

  /** This folder, with no task file read. */
  Project bare() {
    return new Project(
        host,
        new Config(host),
        LoadOptions.of(SourceKind.JOG, behavior()),
        host.directory(),
        false,
        new TaskTree(List.of()));
  }

  Command runTask(Project project, Task task, List<String> arguments) {
    return run(
        project,
        new Request.SingleTask(Target.withArguments(task, arguments)),
        PlanOptions.DEFAULT,
        true);
  }

  /** Runs a program with these variables on top of the inherited ones. */
  Command exec(List<String> words, Map<String, String> variables) {
    return run(bare(), Request.Program.of(words), options(variables), true);
  }

  PlanOptions options(Map<String, String> variables) {
    return PlanOptions.DEFAULT.withEnvironment(
        variables.entrySet().stream()
            .map(each -> new EnvVar(each.getKey(), each.getValue(), tool, EnvVar.Kind.SECRET))
            .toList());
  }

  /** Does something with a word that was given, or else with one that the user picks. */
  Command given(
      List<String> words,
      String question,
      Collection<String> choices,
      Function<String, Command> use) {
    return words.isEmpty()
        ? new ChooseCommand(this, question, List.copyOf(choices), use)
        : use.apply(words.get(0));
  }
}
