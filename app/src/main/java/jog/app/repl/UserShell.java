package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import jog.app.workflow.AppContext;
import jog.app.workflow.InteractiveWorkflow;
import jog.app.workflow.WordExpansion;
import jog.core.host.SearchPath;
import jog.core.plan.Request;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.report.ProblemText;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.store.LegacyConfig;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.text.Line;
import jog.core.text.RawBytes;
import jog.core.text.Style;
import jog.core.workflow.RunOptions;

/** The user's shell, which gets all that is not jog's. */
record UserShell(Session session) {
  int run(String text) {
    return run(text, session.workflow());
  }

  private int run(String text, InteractiveWorkflow workflow) {
    boolean recalls =
        text.contains("$?")
            && session.status() != 0
            && session.shell().language() == Shell.Language.POSIX
            && !session.isDryRun();
    TaskCommand command =
        new TaskCommand.Script(
            session.shell(),
            List.of((recalls ? "(exit " + session.status() + "); " : "") + text.strip()));
    return workflow
        .run(session.project(), new Request(new Request.Program(command), session.options()))
        .requireExitStatus();
  }

  /** Runs one command, with help where its first word is missing or cannot work. */
  int runTyped(String assignments, String first, String after) {
    Project project = session.project();
    SearchPath path = SearchPath.of(project.host());
    LegacyConfig.Passthru passthru = project.config().legacy().passthrus().get(first);
    String program =
        passthru == null || path.find(first).isPresent()
            ? first
            : passthru.alternatives().stream()
                .filter(other -> path.find(other).isPresent())
                .findFirst()
                .map(PosixQuoting::quoteIfNeeded)
                .orElse(first);
    int status = run(assignments + program + after);
    String hint =
        first.equals("export") ? "That lasts for one line. To keep it, use `set NAME VALUE`." : "";
    if (status == 127 && path.find(first).isEmpty()) {
      session.app().console().err().print(ProblemText.of(project.problems(), project.host()));
      hint =
          Suggestions.hint(
              first, project.tree().root().listedTasks().stream().map(Task::name).toList(), "");
    }
    if (!hint.isEmpty()) {
      session.app().console().err().print(Line.of(hint, Style.DIM));
    }
    return status;
  }

  /** The words of a text, with globs and variables expanded by the shell where there are any. */
  List<String> expanded(String text) {
    Optional<List<String>> fixed = SimpleCommand.literalWords(text);
    if (fixed.isPresent()) {
      return fixed.get();
    } else if (session.isDryRun() && (text.contains("$(") || text.contains("`"))) {
      throw new RefusalException(
          "a dry run does not run the command inside these words", "Type its result instead.");
    }
    WordExpansion expansion = new WordExpansion(text);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    AppContext capturing = session.app().withConsole(session.app().console().capturing(output));
    Request request =
        new Request(new Request.Program(expansion.command(session.shell())), session.options());
    int status =
        new InteractiveWorkflow(capturing, RunOptions.DEFAULT.withQuiet(true))
            .run(session.project(), request)
            .requireExitStatus();
    return expansion.words(status, RawBytes.decode(output.toByteArray()));
  }

  /** Sends a built-in's output into pipes and redirections. */
  int feed(byte[] output, String plumbing) {
    // Through a pipe, since the output may be a secret such as a signed token.
    return run("cat " + plumbing, session.workflow().withInput(output));
  }
}
