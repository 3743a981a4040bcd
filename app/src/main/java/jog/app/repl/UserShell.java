package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.SearchPath;
import jog.core.plan.Request;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.report.ProblemText;
import jog.core.run.RunOptions;
import jog.core.run.Runner;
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

/** The user's shell, which gets all that is not jog's. */
record UserShell(Session session) {
  int run(String text) {
    boolean recalls =
        text.contains("$?")
            && session.status() != 0
            && session.shell().language() == Shell.Language.POSIX
            && !session.isDryRun();
    TaskCommand command =
        new TaskCommand.Script(
            session.shell(),
            List.of((recalls ? "(exit " + session.status() + "); " : "") + text.strip()));
    return session
        .runner(session.isDryRun())
        .run(session.project(), new Request(new Request.Program(command), session.options()));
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
      session.desk().console().err().print(ProblemText.of(project.problems(), project.host()));
      hint =
          Suggestions.hint(
              first, project.tree().root().listedTasks().stream().map(Task::name).toList(), "");
    }
    if (!hint.isEmpty()) {
      session.desk().console().err().print(Line.of(hint, Style.DIM));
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
    TaskCommand command =
        new TaskCommand.Script(session.shell(), List.of("printf '%s\\0' first " + text));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Runner runner =
        new Runner(
            session.desk().with(session.desk().console().capturing(output)), RunOptions.QUIET);
    if (runner.run(session.project(), new Request(new Request.Program(command), session.options()))
            != 0
        || output.size() == 0) {
      throw new RefusalException("the shell could not expand `" + text.strip() + "`", "");
    }
    List<String> words = List.of(RawBytes.decode(output.toByteArray()).split("\0", -1));
    return words.subList(1, Math.max(1, words.size() - 1));
  }

  /** Sends a built-in's output into pipes and redirections. */
  int feed(byte[] output, String plumbing) {
    try {
      Path file = Files.createTempFile("jog", "");
      try {
        Files.write(file, output);
        return run("cat " + PosixQuoting.quoteIfNeeded(file.toString()) + " " + plumbing);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw RefusalException.ofIo(
          CommonProblem.IoAction.WRITE, Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}
