package jog.app.repl.js;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import jog.core.exec.process.CancellationToken;
import jog.core.host.Host;
import jog.core.source.Project;
import jog.core.text.Console;

/** What a script needs from the session that runs it. */
public interface ScriptSession {
  /** The current project, which changes with the folder and the variables. */
  Project project();

  default Host host() {
    return project().host();
  }

  /** The registered name of the current project, or else its title. */
  String projectName();

  /** Changes the current folder. Refuses if there is no such folder. */
  void changeFolder(Path folder);

  Map<String, String> variables();

  void setVariable(String name, String value);

  void unsetVariable(String name);

  /** Runs a line of the REPL, and returns its exit status. */
  int runLine(String line);

  /** Runs a line with its standard output going to a buffer, and returns its exit status. */
  int runLine(String line, ByteArrayOutputStream output);

  int lastStatus();

  /** Whether a line has ended the session, as {@code exit} does. */
  boolean isOver();

  CancellationToken cancellation();

  Console console();

  int terminalRows();

  /** The next line of standard input; empty at its end. */
  Optional<String> readLine();
}
