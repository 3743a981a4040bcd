package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellLine;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.source.nrg.NrgReader;
import jog.core.store.LegacyConfig;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** The global functions that run commands and other scripts. They return what nrg's do. */
record CommandFunctions(ScriptSession session, JavaScriptRunner runner) {
  // What nrg's runcmd returns in place of an exit status.
  private static final int NRG_CONTINUE = 1;
  private static final int NRG_EXIT = 2;

  /** The exit statuses that nrg does not treat as failures, by program. */
  private static final Map<String, List<String>> DEFAULT_ALLOWED_STATUSES =
      Map.of("git", List.of("1", "128"), "grep", List.of("1"));

  void defineIn(GlobalScope globals) {
    globals.defineFunction("run", arguments -> run(arguments, scriptFolders()));
    globals.defineFunction("include", arguments -> run(arguments, includeFolders()));
    globals.defineFunction("call", this::call);
    globals.defineFunction("runcmd", arguments -> runChecked(arguments.text(0)));
    globals.defineFunction("runcmdstr", arguments -> runCapturing(arguments.text(0)));
  }

  /**
   * Includes the script of that name, or else runs the text as a line and returns its status.
   *
   * @param folders where to look for a script that is not a task, such as {@code lib/git.js}
   */
  private Object run(CallArguments arguments, List<Path> folders) {
    String command = arguments.text(0);
    Optional<Path> script = findScript(command).or(() -> findFile(command, folders));
    if (script.isPresent()) {
      return runner.enter(script.get(), arguments.textsFrom(1));
    }
    return runLine(new PosixQuoting().appendArguments(command, arguments.textsFrom(1)));
  }

  private Optional<Path> findFile(String name, List<Path> folders) {
    if (!name.endsWith(".js") || name.startsWith("/")) {
      return Optional.empty();
    }
    return folders.stream()
        .map(folder -> folder.resolve(name).normalize())
        .filter(session.host()::isFile)
        .findFirst();
  }

  /** The project's folders of scripts, and then the user's. */
  private List<Path> scriptFolders() {
    return Stream.concat(Stream.of(session.project().root()), session.host().home().stream())
        .flatMap(base -> new NrgReader().fileNames().stream().map(base::resolve))
        .toList();
  }

  /** Not for {@code run}, to which a file beside the script may be a program for Node.js. */
  private List<Path> includeFolders() {
    return Stream.concat(
            runner.runningScripts().stream().map(script -> script.resolveSibling("")),
            scriptFolders().stream())
        .toList();
  }

  private Optional<Path> findScript(String name) {
    Optional<Task> task =
        NameResolver.withoutPrefixes(session.project().tree())
            .findExact(name.replaceFirst("\\.js$", ""))
            .flatMap(TaskNode::task);
    return task.isPresent() && task.get().recipe() instanceof JavaScriptRecipe script
        ? Optional.of(script.file())
        : Optional.empty();
  }

  /** Returns {@code [error or null, status]}. */
  private Object call(CallArguments arguments) {
    int status = runLine(PosixQuoting.joinWords(arguments.textsFrom(0)));
    return Arrays.asList(status == 0 ? null : "exit status " + status, status);
  }

  private int runChecked(String line) {
    requireSuccess(line, runLine(line));
    return session.isOver() ? NRG_EXIT : NRG_CONTINUE;
  }

  private List<Object> runCapturing(String line) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = session.runLine(line, output);
    ScriptExit.throwIfCancelled(session.cancellation());
    requireSuccess(line, status);
    return List.of(output.toString(UTF_8), NRG_CONTINUE);
  }

  private int runLine(String line) {
    int status = session.runLine(line);
    ScriptExit.throwIfCancelled(session.cancellation());
    return status;
  }

  private void requireSuccess(String line, int status) {
    String program = ShellLine.firstWord(line.strip());
    boolean allowed = allowedStatuses(program).contains(Integer.toString(status));
    if (status != 0 && !allowed && !session.isOver()) {
      throw new RefusalException(new JavaScriptProblem.CommandFailed(program, status));
    }
  }

  private List<String> allowedStatuses(String program) {
    LegacyConfig.Passthru passthru = session.project().config().legacy().passthrus().get(program);
    return passthru != null
        ? passthru.allowedExitCodes()
        : DEFAULT_ALLOWED_STATUSES.getOrDefault(program, List.of());
  }
}
