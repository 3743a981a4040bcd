package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import jog.core.problem.RefusalException;
import jog.core.workflow.Outcome;

/** {@code --completion} and {@code --widget}: prints a script for the user's shell. */
record ShellScriptCommand(Flag flag, String shell) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    if (!flag.choices().contains(shell)) {
      throw new RefusalException(new CliProblem.InvalidChoice(flag));
    }
    String resource = (flag == Flag.WIDGET ? "widget/jog." : "jog.") + shell;
    try (InputStream in =
        Objects.requireNonNull(ShellScriptCommand.class.getResourceAsStream(resource))) {
      context.console().out().write(new String(in.readAllBytes(), UTF_8));
      return Outcome.SUCCESS;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
