package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.app.workflow.AppContext;
import jog.app.workflow.InteractiveWorkflow;
import jog.app.workflow.WordExpansion;
import jog.core.host.SearchPath;
import jog.core.plan.Request;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.text.Line;
import jog.core.text.RawBytes;
import jog.core.text.Style;
import jog.core.workflow.RunOptions;

/** Runs text in the user's shell. */
record UserShell(Session session) {
  private static final int COMMAND_NOT_FOUND = 127;
  private static final String EXPORT_HINT =
      "That lasts for one line. To keep it, use `set NAME VALUE`.";

  int run(String text) {
    return run(text, session.workflow());
  }

  private int run(String text, InteractiveWorkflow workflow) {
    TaskCommand command =
        new TaskCommand.Script(session.shell(), List.of(statusPrefix(text) + text.strip()));
    return workflow.run(session.project(), request(command)).requireExitStatus();
  }

  /** Runs one command, and prints a hint if its name looks mistyped or it has no lasting effect. */
  int runWithHints(TypedCommand command) {
    Project project = session.project();
    SearchPath path = SearchPath.of(project.host());
    String name = command.name();
    int status = run(command.textWithName(installedProgram(name, project, path)));
    if (status == COMMAND_NOT_FOUND && path.find(name).isEmpty()) {
      // The name may be that of a task in a file that failed to load.
      session.app().printProblems(project.withFallbackSources().problems(), project.host());
      printHint(Suggestions.hint(name, tasksAndAliases(project), ""));
    } else if (name.equals("export")) {
      printHint(EXPORT_HINT);
    }
    return status;
  }

  private static List<String> tasksAndAliases(Project project) {
    List<String> names = new ArrayList<>();
    for (Task task : project.tree().complete().root().listedTasks()) {
      names.add(task.name());
      names.addAll(task.metadata().aliases());
    }
    names.addAll(project.config().entries(Config.Kind.ALIASES, project.root()).keySet());
    return names;
  }

  /** Splits text into words. The shell is started only if there are globs or variables in it. */
  List<String> expandWords(String text) {
    Optional<List<String>> literal = SimpleCommand.literalWords(text);
    if (literal.isPresent()) {
      return literal.get();
    } else if (session.isDryRun() && (text.contains("$(") || text.contains("`"))) {
      throw new RefusalException(new ReplProblem.CommandSubstitutionInDryRun());
    }
    WordExpansion expansion = new WordExpansion(text);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    AppContext capturing = session.app().withConsole(session.app().console().capturing(output));
    Request request = request(expansion.command(session.shell()));
    int status =
        new InteractiveWorkflow(capturing, RunOptions.DEFAULT.withQuiet(true))
            .run(session.project(), request)
            .requireExitStatus();
    return expansion.words(status, RawBytes.decode(output.toByteArray()));
  }

  /** Sends a built-in's output into pipes and redirections. */
  int redirect(byte[] output, String redirections) {
    // Not through a temporary file: the output may be a secret, such as a signed token.
    return run("cat " + redirections, session.workflow().withInput(output));
  }

  private Request request(TaskCommand command) {
    return new Request(new Request.Program(command), session.planOptions());
  }

  /** Each command gets a new shell, in which {@code $?} has to be restored. */
  private String statusPrefix(String text) {
    boolean needed =
        text.contains("$?")
            && session.status() != 0
            && session.shell().language() == Shell.Language.POSIX
            && !session.isDryRun();
    return needed ? "(exit " + session.status() + "); " : "";
  }

  /** The name itself, or the first installed alternative if it is a passthru that is missing. */
  private static String installedProgram(String name, Project project, SearchPath path) {
    LegacyConfig.Passthru passthru = project.config().legacy().passthrus().get(name);
    if (passthru == null || path.find(name).isPresent()) {
      return name;
    }
    for (String alternative : passthru.alternatives()) {
      if (path.find(alternative).isPresent()) {
        return PosixQuoting.quoteIfNeeded(alternative);
      }
    }
    return name;
  }

  private void printHint(String hint) {
    if (!hint.isEmpty()) {
      session.err().print(Line.of(hint, Style.DIM));
    }
  }
}
