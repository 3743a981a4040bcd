package jog.app.cli;

import java.util.List;
import java.util.Optional;
import jog.core.source.Project;
import jog.core.workflow.Outcome;

/**
 * Tab completion: prints the candidates for the next argument, one a line, each with a tab and a
 * description. An empty line asks for file names.
 *
 * @param commandLine {@link #FLAG}, then the arguments so far
 */
record CompleteCommand(List<String> commandLine) implements Command {
  /** The flag with which the shells' scripts call jog. It is not in the help. */
  static final String FLAG = "--complete";

  @Override
  public Outcome execute(CommandContext context) {
    Completion completion = new Completion();
    Optional<Project> project =
        completion.collect(commandLine.subList(1, commandLine.size()), context.host());
    String text = completion.text();
    context.console().out().write(text);
    // Later arguments, and any with `=`, may be secret answers, so they are never cached.
    if (project.isPresent()
        && commandLine.size() <= 2
        && !String.join("", commandLine).contains("=")) {
      context
          .app()
          .launch()
          .planCache()
          .ifPresent(cache -> cache.cacheOutput(project.get(), commandLine, text));
    }
    return Outcome.SUCCESS;
  }
}
