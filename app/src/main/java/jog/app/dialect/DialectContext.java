package jog.app.dialect;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import jog.app.cli.Jog;
import jog.app.flags.FlagParser;
import jog.core.exec.output.OutputStyle;
import jog.core.host.Host;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.run.Desk;
import jog.core.run.RunOptions;
import jog.core.run.Runner;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import jog.core.task.ToolBehavior;
import jog.core.task.Variable;
import jog.core.text.Line;

/**
 * jog standing in for another tool: what every dialect needs to make its requests.
 *
 * @param tool the name that jog was called by
 */
record DialectContext(String tool, Host host, Desk desk) {
  /** The status with which these tools refuse. */
  static final int FAILED = 1;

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
    return new DialectContext(tool, host.startedIn(folder), desk);
  }

  /** The task of just this name. */
  Task task(Project project, String name) {
    return project
        .tree()
        .findByName(name)
        .flatMap(TaskNode::task)
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(name, null));
  }

  int run(Project project, Request.Work work, PlanOptions options, boolean quiet) {
    return new Runner(
            desk,
            new RunOptions(
                new PlanDraft.Mode(false, false),
                quiet,
                false,
                false,
                Optional.of(OutputStyle.RAW),
                false))
        .run(project, new Request(work, options));
  }

  /** Carries out one of jog's own command lines. */
  int jog(List<String> words, List<EnvVar> environment) {
    return Jog.run(words, environment, host, desk, FAILED);
  }

  int jog(String... words) {
    return jog(List.of(words), List.of());
  }

  /** Prints lines, and returns success. */
  int print(Stream<String> lines) {
    desk.console().out().print(lines.map(Line::of).toList());
    return 0;
  }

  int version() {
    return print(Stream.of(host.installation().version()));
  }

  /** What {@code --help} says. */
  int usage(String words, FlagParser parser) {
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

  int runTask(Project project, Task task, List<String> arguments) {
    return run(
        project,
        new Request.SingleTask(Target.withArguments(task, arguments)),
        PlanOptions.DEFAULT,
        true);
  }

  /** Runs a program with these variables on top of the inherited ones. */
  int exec(List<String> words, Map<String, String> variables) {
    return run(bare(), Request.Program.of(words), options(variables), true);
  }

  PlanOptions options(Map<String, String> variables) {
    return PlanOptions.DEFAULT.withEnvironment(
        variables.entrySet().stream()
            .map(each -> new EnvVar(each.getKey(), each.getValue(), tool, EnvVar.Kind.SECRET))
            .toList());
  }

  /** Does something with a word that was given, or else with one that the user picks. */
  int given(
      List<String> words, String question, Collection<String> choices, ToIntFunction<String> use) {
    if (!words.isEmpty()) {
      return use.applyAsInt(words.get(0));
    } else if (choices.isEmpty() || !desk.console().canAsk()) {
      throw new RefusalException(
          choices.isEmpty()
              ? "there is nothing to choose from"
              : "there is no terminal to ask on: " + question,
          choices.isEmpty() ? "" : "Name it after the flag.");
    }
    Location nowhere = Location.of(host.directory());
    Variable choice =
        new Variable(
            "choice",
            question,
            Variable.Type.TEXT,
            Optional.empty(),
            List.copyOf(choices),
            Optional.empty(),
            Optional.empty(),
            false,
            nowhere);
    Task asking =
        new Task(
            tool,
            SourceKind.JOG,
            nowhere,
            Metadata.EMPTY,
            Recipe.EMPTY,
            List.of(choice),
            TaskFlow.NONE);
    return desk.person()
        .answer(
            PlanDraft.of(
                bare(),
                Request.of(new Target(asking, List.of()), PlanOptions.DEFAULT),
                new PlanDraft.Mode(false, true)))
        .map(
            answered ->
                use.applyAsInt(answered.request().options().answers().getOrDefault("choice", "")))
        .orElse(Runner.CANCELLED);
  }
}
