package jog.app.cli;

import java.util.List;
import jog.app.repl.InteractiveSession;
import jog.app.repl.Session;
import jog.core.plan.PlanOptions;
import jog.core.source.Project;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** {@code --repl}, {@code --command} and {@code --script}. */
record ReplCommand(
    Input input, PlanOptions planOptions, RunOptions runOptions, boolean showsCommands)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Project project = context.project();
    Session session = new Session(project, planOptions, runOptions, showsCommands, context.app());
    if (input instanceof Input.Script script) {
      return new Outcome.Exited(
          session.runScript(project.host().resolve(script.file()), script.arguments()));
    } else if (input instanceof Input.Text text) {
      return new Outcome.Exited(session.run(text.lines()));
    } else if (!context.console().canAsk()) {
      return new Outcome.Exited(session.runInput());
    }
    context.app().ui().editor().readLines(new InteractiveSession(session));
    return new Outcome.Exited(session.status());
  }

  /** What the session runs. */
  sealed interface Input {
    /** Lines from the terminal, or from a pipe. */
    record StandardInput() implements Input {}

    record Text(String lines) implements Input {}

    /** A JavaScript file. */
    record Script(String file, List<String> arguments) implements Input {}
  }
}
