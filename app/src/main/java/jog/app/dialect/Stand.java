package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.Jog;
import jog.core.ask.Interview;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.plan.Options;
import jog.core.plan.Request;
import jog.core.problem.Refusal;
import jog.core.run.Desk;
import jog.core.run.Manner;
import jog.core.run.Runner;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.task.Entry;
import jog.core.task.EnvVar;
import jog.core.task.Names;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.text.Line;

/**
 * jog standing in for another tool: what every dialect needs to make its requests.
 *
 * @param tool the name that jog was called by
 */
record Stand(String tool, Host host, Desk desk) {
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
                new Interview.Mode(false, false), quiet, false, false, Optional.empty(), false))
        .run(project, new Request(work, options));
  }

  /** Carries out one of jog's own command lines. */
  int jog(List<String> words, List<EnvVar> environment) {
    return Jog.run(words, environment, host, desk);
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
}
