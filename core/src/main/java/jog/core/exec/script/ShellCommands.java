package jog.core.exec.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.exec.process.StartFailure;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.plan.Step;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;

/** The single commands that a script is made of. */
final class ShellCommands {
  /**
   * Takes the calling shell's pid and a command. It becomes that command, and leaves a watcher that
   * looks once a second whether both are alive. The command itself cannot run in the background,
   * where a shell would make it ignore Ctrl-C.
   */
  private static final String WATCH_PARENT =
      "( (while command -p sleep 1 && kill -0 $$; do kill -0 \"$1\" || { kill $$; exit; }; done) &)"
          + " </dev/null >/dev/null 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-; shift; exec \"$@\"";

  private ShellCommands() {}

  /**
   * Enters the folder, sets the environment, and replaces the shell with the process.
   *
   * @param prefix a program that starts the process, with a space after it; or empty
   */
  static String exec(Step.Run run, Path currentFolder, String prefix) {
    StringBuilder code = new StringBuilder();
    if (!run.folder().equals(currentFolder)) {
      code.append("cd ")
          .append(PosixQuoting.quoteIfNeeded(run.folder().toString()))
          .append(" 2>/dev/null")
          .append(orFail(new StartFailure.FolderNotFound(run.folder())));
    }
    List<String> unexportable = new ArrayList<>();
    for (Map.Entry<String, String> variable : EnvVar.toMap(run.environment()).entrySet()) {
      if (PosixQuoting.isExportable(variable.getKey())) {
        code.append("export ")
            .append(variable.getKey())
            .append('=')
            .append(PosixQuoting.quoteIfNeeded(variable.getValue()))
            .append('\n');
      } else {
        unexportable.add(variable.getKey() + "=" + variable.getValue());
      }
    }
    List<String> words = run.words();
    code.append("command -v -- ")
        .append(PosixQuoting.quoteIfNeeded(words.get(0)))
        .append(" >/dev/null")
        .append(orFail(new StartFailure.ProgramNotFound(words.get(0))));
    code.append("exec ").append(prefix);
    if (!unexportable.isEmpty()) {
      code.append("/usr/bin/env -- ").append(PosixQuoting.joinWords(unexportable)).append(' ');
    }
    return code.append(PosixQuoting.joinWords(words)).append('\n').toString();
  }

  static String allExist(List<Path> paths) {
    StringBuilder test = new StringBuilder("{ :");
    for (Path path : paths) {
      test.append(" && [ -e ").append(PosixQuoting.quoteIfNeeded(path.toString())).append(" ]");
    }
    return test.append("; }").toString();
  }

  static String printError(String text) {
    return "printf '%s\\n' " + PosixQuoting.quote(text) + " >&2";
  }

  /** A prefix for {@link #exec} that has a child get TERM when the shell dies. */
  static String terminateWithParentPrefix(Host host) {
    return new SearchPath(host, "/usr/bin:/bin")
        .find("setpriv")
        .filter(ShellCommands::knowsPdeathsig)
        .map(setpriv -> setpriv + " --pdeathsig TERM -- ")
        .orElseGet(() -> "/bin/sh -c " + PosixQuoting.quote(WATCH_PARENT) + " jog $$ ");
  }

  /**
   * busybox has a setpriv without that flag. Running it to find out would cost each run a process.
   */
  private static boolean knowsPdeathsig(Path setpriv) {
    try {
      return new String(Host.readUpToLimit(setpriv.toFile()), ISO_8859_1).contains("pdeathsig");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String orFail(StartFailure failure) {
    return " || { " + printError(failure.message()) + "; exit " + failure.status() + "; }\n";
  }
}
