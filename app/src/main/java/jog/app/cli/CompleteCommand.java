package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.workflow.Outcome;

/** The two halves of Tab completion in the user's shell. */
sealed interface CompleteCommand extends Command {
  /** The flag with which the shells' scripts call jog. It is not in the help. */
  String FLAG = "--complete";

  /** {@code --completion}: prints the script for a shell. */
  record Script(String shell) implements CompleteCommand {
    @Override
    public Outcome execute(CommandContext context) {
      if (!Flag.COMPLETION.choices().contains(shell)) {
        throw new RefusalException(new CliProblem.InvalidChoice(Flag.COMPLETION));
      }
      try (InputStream in =
          Objects.requireNonNull(Script.class.getResourceAsStream("jog." + shell))) {
        context.console().out().write(new String(in.readAllBytes(), UTF_8));
        return Outcome.SUCCESS;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /**
   * Prints the candidates for the next argument, one a line, each with a tab and a description. An
   * empty line asks for file names.
   *
   * @param commandLine {@link #FLAG}, then the arguments so far
   */
  record Candidates(List<String> commandLine) implements CompleteCommand {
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
}
