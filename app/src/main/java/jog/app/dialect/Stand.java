package jog.app.dialect;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import jog.app.cli.Jog;
import jog.core.ask.Interview;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.Location;
import jog.core.problem.Refusal;
import jog.core.run.Desk;
import jog.core.run.Manner;
import jog.core.run.Output;
import jog.core.run.Runner;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.store.Config;
import jog.core.task.About;
import jog.core.task.Entry;
import jog.core.task.EnvVar;
import jog.core.task.Flow;
import jog.core.task.Names;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskTree;
import jog.core.task.Variable;
import jog.core.text.Line;

/**
 * jog standing in for another tool: what every dialect needs to make its requests.
 *
 * @param tool the name that jog was called by
 */
record Stand(String tool, Host host, Desk desk) {
  /** The status with which these tools refuse. */
  static final int FAILED = 1;

  Project project(Source source) {
    return project(Scope.of(source, tool));
  }

  /** Refuses where the tool's own file is missing or broken. */
  Project project(Scope scope) {
    Project project = Discovery.load(host, scope);
    project.requireSoundAbove(null);
    if (project.tree().files().isEmpty()) {
      throw new Refusal("there is no file for " + tool + " here or above", "");
    }
    return project;
  }

  Stand in(Path folder) {
    return new Stand(tool, host.in(folder), desk);
  }

  /** The task of just this name. */
  Task task(Project project, String name) {
    return project
        .tree()
        .named(name)
        .flatMap(Entry::task)
        .orElseThrow(() -> Names.strict(project.tree()).unknown(name, null));
  }

  int run(Project project, Request.Work work, Options options, boolean quiet) {
    return new Runner(
            desk,
            new Manner(
                new Interview.Mode(false, false),
                quiet,
                false,
                false,
                Optional.of(Output.RAW),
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
  int usage(String words, Grammar grammar) {
    return print(
        Stream.concat(
            Stream.of(
                "Usage: " + tool + " " + words,
                "",
                "This is jog, standing in for " + tool + ". It takes these flags:"),
            grammar.flags().stream().map(flag -> "  " + flag)));
  }

  /** This folder, with no task file read. */
  Project bare() {
    return new Project(
        host,
        new Config(host),
        Scope.of(Source.JOG, tool),
        host.directory(),
        false,
        new TaskTree(List.of()));
  }

  int runTask(Project project, Task task, List<String> arguments) {
    return run(
        project, new Request.Tasks(Target.withArguments(task, arguments)), Options.DEFAULT, true);
  }

  /** Runs a program with these variables on top of the inherited ones. */
  int exec(List<String> words, Map<String, String> variables) {
    return run(bare(), Request.Program.of(words), options(variables), true);
  }

  Options options(Map<String, String> variables) {
    return Options.DEFAULT.adding(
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
      throw new Refusal(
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
            tool, Source.JOG, nowhere, About.NOTHING, Recipe.NOTHING, List.of(choice), Flow.NONE);
    return desk.person()
        .answer(
            Interview.of(
                bare(),
                Request.of(new Target(asking, List.of()), Options.DEFAULT),
                new Interview.Mode(false, true)))
        .map(
            answered ->
                use.applyAsInt(answered.request().options().answers().getOrDefault("choice", "")))
        .orElse(Runner.CANCELLED);
  }
}
